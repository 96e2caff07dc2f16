package org.hres.fmu.converter;

import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;

/** One definite-time relay: it trips when voltage or frequency has been beyond its level for its whole time. */
final class Trip extends Part {
    /** The relays, with the settings of IEEE 1547-2018, category III: per unit or Hz at 60 Hz, and s. */
    enum Cause {
        NONE("", 0, 0),
        OVER_VOLTAGE1("overVoltage1", 1.10, 13),
        OVER_VOLTAGE2("overVoltage2", 1.20, 0.16),
        UNDER_VOLTAGE1("underVoltage1", 0.88, 21),
        UNDER_VOLTAGE2("underVoltage2", 0.50, 2),
        OVER_FREQUENCY1("overFrequency1", 61.2, 300),
        OVER_FREQUENCY2("overFrequency2", 62.0, 0.16),
        UNDER_FREQUENCY1("underFrequency1", 58.5, 300),
        UNDER_FREQUENCY2("underFrequency2", 56.5, 0.16);

        private final String prefix;
        private final double level;
        private final double time;

        Cause(String prefix, double level, double time) {
            this.prefix = prefix;
            this.level = level;
            this.time = time;
        }
    }

    final Cause cause;
    private final Level level;
    private final Real clearingTime;
    private final Real since;

    Trip(Terminals terminals, Cause cause) {
        super(terminals);
        this.cause = cause;
        boolean upper = cause.prefix.startsWith("over");
        String name = cause.prefix + "TripLevel";
        String meaning =
                (upper ? " above" : " below") + " which the converter trips after " + cause.prefix + "TripTime";
        level = cause.prefix.contains("Voltage")
                ? Level.ofVoltage(this, terminals, name, cause.level, upper, "Voltage" + meaning)
                : Level.ofFrequency(this, terminals, name, cause.level, upper, "Frequency" + meaning);
        clearingTime = parameter(cause.prefix + "TripTime", SECOND, cause.time)
                .between(0, Real.UNLIMITED)
                .tunable()
                .describe("Time beyond " + name + " that trips the converter");
        since = memory(cause.prefix + "Since", SECOND)
                .describe("Time at which " + name + " was passed; 1e30 while it is not");
    }

    void configure() {
        level.configure();
    }

    void reset() {
        since.set(Real.UNLIMITED);
    }

    /** Above zero when the level has been crossed, either way, since the last update. */
    double crossing() {
        return since.get() < Real.UNLIMITED ? -level.excess() : level.excess();
    }

    /** Starts or stops the clock, and gives the time in s of the trip. */
    double update() {
        since.set(level.excess() > 0 ? Math.min(since.get(), time()) : Real.UNLIMITED);
        return Math.min(since.get() + clearingTime.get(), Real.UNLIMITED);
    }
}
