package org.hres.weather.synthetic;

import org.hres.series.Signal;

/** An immutable description of a quantity, from which each run takes a signal of its own. */
@FunctionalInterface
public interface SignalGenerator {
    Signal signal(DrawSettings run);
}
