package org.hres.scenario;

import java.util.Map;
import org.hres.economics.Appraisal;
import org.hres.system.WiredSystem;

/**
 * A system that is ready to run.
 *
 * @param facts what the summary says about where it came from: maps, lists, texts and numbers
 */
public record Setup(WiredSystem system, Map<String, Object> facts, Appraisal appraisal) {
    /** One with no prices and no costs. */
    public Setup(WiredSystem system, Map<String, Object> facts) {
        this(system, facts, Appraisal.NONE);
    }

    /** Adds the facts, the reliability and the economics to a run's own summary. */
    public void complete(Map<String, Object> summary) {
        appraisal.addTo(summary);
        summary.putAll(facts);
    }
}
