package org.hres.weather.synthetic;

import org.hres.series.Signal;

/** Something that is laid over a mean or measured signal. Immutable. */
@FunctionalInterface
public interface Overlay {
    Overlay NONE = (base, run) -> base;

    Signal over(Signal base, DrawSettings run);

    /** This overlay, and another on top of it. */
    default Overlay then(Overlay next) {
        return (base, run) -> next.over(over(base, run), run);
    }
}
