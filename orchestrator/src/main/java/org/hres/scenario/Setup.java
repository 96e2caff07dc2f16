package org.hres.scenario;

import java.util.Map;
import org.hres.system.WiredSystem;

/**
 * A system that is ready to run.
 *
 * @param facts what the summary says about where it came from: maps, lists, texts and numbers
 */
public record Setup(WiredSystem system, Map<String, Object> facts) {}
