package org.hres.study;

import java.io.Serializable;

/** One recorded column of a run, in SI. */
@SuppressWarnings("ArrayRecordComponent") // thousands are held, and none is compared or changed
public record RecordedColumn(String name, String unit, double[] values) implements Serializable {}
