package org.hres.economics;

import java.util.Map;

/** The numbers in a run's summary. One that it lacks is zero. */
record Totals(Map<String, Object> summary) {
    double number(String... path) {
        Object found = summary;
        for (String key : path) {
            found = found instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return found instanceof Number number ? number.doubleValue() : 0;
    }

    /** A component's rating, or its output at the end, in SI. */
    double last(String component, String variable) {
        return number("components", component, "final", variable);
    }

    /** How many such runs make a year. */
    double runsPerYear() {
        return EconomicKeys.YEAR / (number("time", "end") - number("time", "start"));
    }

    double kilowattHoursPerYear(String flow) {
        return number("energyKWh", flow) * runsPerYear();
    }
}
