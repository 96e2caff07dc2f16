package org.hres.run;

import java.nio.file.Path;
import org.hres.summary.RunSummary;

/**
 * How a run ended.
 *
 * @param folder where its files are
 */
public record Outcome(Path folder, RunSummary summary) {}
