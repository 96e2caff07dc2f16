package org.hres.fmi.description;

import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.ModelVariable;

/**
 * A clock of FMI 3.
 *
 * @param interval in s, if the description states it; likewise the shift
 * @param variables the numeric ones that tick with it
 */
public record ClockEntry(
        String name,
        int valueReference,
        Timing timing,
        OptionalDouble interval,
        double shift,
        List<ModelVariable> variables) {
    /** Who says when it ticks. The first five are FMI's time-based input clocks. */
    public enum Timing {
        CONSTANT,
        FIXED,
        TUNABLE,
        CHANGING,
        COUNTDOWN,
        /** An input that something outside has to trigger. */
        TRIGGERED,
        /** An output or a local clock, which the FMU triggers. */
        OWN
    }

    static ClockEntry of(VariableEntry entry, List<ModelVariable> variables) {
        Element xml = entry.xml();
        OptionalDouble interval = seconds(xml, "interval");
        if (interval.isPresent() && !(interval.getAsDouble() > 0)) {
            throw xml.refusal("the interval of " + entry.name() + " must be above zero");
        }
        return new ClockEntry(
                entry.name(),
                entry.valueReference(),
                entry.causality() == ModelVariable.Causality.INPUT ? timing(xml) : Timing.OWN,
                interval,
                seconds(xml, "shift").orElse(0),
                variables);
    }

    private static Timing timing(Element xml) {
        return switch (xml.text("intervalVariability", "triggered")) {
            case "constant" -> Timing.CONSTANT;
            case "fixed" -> Timing.FIXED;
            case "tunable" -> Timing.TUNABLE;
            case "changing" -> Timing.CHANGING;
            case "countdown" -> Timing.COUNTDOWN;
            case "triggered" -> Timing.TRIGGERED;
            default -> throw xml.wrong("intervalVariability", "one of FMI's kinds of clock");
        };
    }

    private static OptionalDouble seconds(Element xml, String name) {
        OptionalDouble counter = xml.number(name + "Counter");
        OptionalDouble resolution = xml.number("resolution");
        return xml.number(name + "Decimal").isEmpty() && counter.isPresent() && resolution.isPresent()
                ? OptionalDouble.of(counter.getAsDouble() / resolution.getAsDouble())
                : xml.number(name + "Decimal");
    }
}
