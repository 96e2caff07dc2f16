package org.hres.report;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks things up in a run's summary. What is absent, or of another kind, is NaN or empty. */
final class Facts {
    /** In s. */
    private static final double LONGEST_TRANSIENT = 3600;

    private final Map<String, Object> summary;

    Facts(Map<String, Object> summary) {
        this.summary = summary;
    }

    double number(String... path) {
        return at(path) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    String text(String... path) {
        return at(path) instanceof String text ? text : "";
    }

    List<String> lines(String... path) {
        return at(path) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** The entries of a map, with their values as text. */
    Map<String, String> entries(String... path) {
        Map<String, String> entries = new LinkedHashMap<>();
        if (at(path) instanceof Map<?, ?> map) {
            map.forEach((key, value) -> entries.put(String.valueOf(key), String.valueOf(value)));
        }
        return entries;
    }

    /** The names of the plant's components of one type. */
    List<String> components(String type) {
        return allComponents(type).stream()
                .filter(name -> !(at("components", name, "standalone") instanceof Boolean apart && apart))
                .toList();
    }

    /** Those, and the ones that stand apart from the plant. */
    List<String> allComponents(String type) {
        return entries("components").keySet().stream()
                .filter(name -> text("components", name, "type").equals(type))
                .toList();
    }

    /** A component's rating, or its output at the end. */
    double last(String component, String variable) {
        return number("components", component, "final", variable);
    }

    /** In J. */
    double energy(String name) {
        return number("energyKWh", name) * 3.6e6;
    }

    /** In s. */
    double duration() {
        return number("time", "end") - number("time", "start");
    }

    /** Whether the step is so short that powers are read as they are, and not as means. */
    boolean hasShortSteps() {
        return number("time", "step") < 1;
    }

    boolean isTransient() {
        return hasShortSteps() || duration() <= LONGEST_TRANSIENT;
    }

    /** The date and time at which the run begins, where its weather or load has dates. */
    Optional<OffsetDateTime> start() {
        try {
            return Optional.of(OffsetDateTime.parse(text("weather", "start")));
        } catch (DateTimeParseException undated) {
            return Optional.empty();
        }
    }

    /** The date and time at which the {@code time} column is zero. */
    Optional<OffsetDateTime> origin() {
        return start().map(start -> start.minusSeconds(Math.round(number("time", "start"))));
    }

    private @Nullable Object at(String... path) {
        Object found = summary;
        for (String key : path) {
            found = found instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return found;
    }
}
