package org.hres.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hres.quantity.Bounds;
import org.hres.quantity.PhysicalUnit;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a key: its name, meaning, type, default and range. Descriptions are a phrase with a capital
 * and no full stop. Keys are built in static fields, and not changed afterwards.
 *
 * @param <T> what its value reads as
 */
public final class Key<T> {
    /** What a key's value looks like. */
    public enum Shape {
        QUANTITY,
        WHOLE,
        FLAG,
        TEXT,
        PATH,
        CHOICE,
        /** Keys of a section. */
        SECTION,
        /** A list, each item with the keys of a section. */
        LIST,
        /** Names of the user's choice, each with the keys of a section. */
        NAMED,
        /** Anything; its reader checks it. */
        FREE
    }

    private final String name;
    private final String description;
    private final Shape shape;
    private PhysicalUnit unit = PhysicalUnit.ONE;
    private Map<String, ?> choices = Map.of();
    private @Nullable Section section;
    private @Nullable String fallback;
    private double minimum = Double.NEGATIVE_INFINITY;
    private double maximum = Double.POSITIVE_INFINITY;
    private boolean minimumExcluded;

    private Key(String name, String description, Shape shape) {
        this.name = name;
        this.description = description;
        this.shape = shape;
    }

    /** A number that reads in the given SI unit; an empty unit for a pure number. */
    public static Key<Double> quantity(String name, String unit, String description) {
        Key<Double> key = new Key<>(name, description, Shape.QUANTITY);
        key.unit = PhysicalUnit.parse(unit);
        return key;
    }

    public static Key<Long> whole(String name, String description) {
        return new Key<>(name, description, Shape.WHOLE);
    }

    public static Key<Boolean> flag(String name, String description) {
        return new Key<>(name, description, Shape.FLAG);
    }

    public static Key<String> text(String name, String description) {
        return new Key<>(name, description, Shape.TEXT);
    }

    public static Key<Path> path(String name, String description) {
        return new Key<>(name, description, Shape.PATH);
    }

    /** One of an enumeration's constants, which users write in camel case: {@code gaussSeidel}. */
    public static <E extends Enum<E>> Key<E> choice(String name, Class<E> type, String description) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(literal(constant), constant);
        }
        Key<E> key = new Key<>(name, description, Shape.CHOICE);
        key.choices = constants;
        return key;
    }

    /** A nested section. It reads as an absent setting where it is not given, so its keys' defaults hold. */
    public static Key<Setting> section(String name, Section section, String description) {
        return nested(name, section, description, Shape.SECTION);
    }

    /** A list of sections; empty where it is not given. */
    public static Key<List<Setting>> list(String name, Section section, String description) {
        return nested(name, section, description, Shape.LIST);
    }

    /** Sections under names of the user's choice, without those set to null; empty where it is not given. */
    public static Key<Map<String, Setting>> named(String name, Section section, String description) {
        return nested(name, section, description, Shape.NAMED);
    }

    /** A value of any form. It reads as an absent setting where it is not given. */
    public static Key<Setting> free(String name, String description) {
        return new Key<>(name, description, Shape.FREE);
    }

    /** An enumeration constant as users write it. */
    public static String literal(Enum<?> constant) {
        StringBuilder text = new StringBuilder();
        for (String word : constant.name().split("_", -1)) {
            int kept = text.isEmpty() ? 0 : 1;
            text.append(word, 0, kept).append(word.substring(kept).toLowerCase(Locale.ROOT));
        }
        return text.toString();
    }

    /** Gives the default, as a user would write it. */
    public Key<T> orElse(String text) {
        fallback = text;
        return this;
    }

    public Key<T> positive() {
        minimumExcluded = true;
        return nonNegative();
    }

    public Key<T> nonNegative() {
        minimum = 0;
        return this;
    }

    /** Gives bounds in the key's unit, both included. */
    public Key<T> between(double lower, double upper) {
        minimum = lower;
        maximum = upper;
        return this;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Shape shape() {
        return shape;
    }

    public PhysicalUnit unit() {
        return unit;
    }

    public List<String> choices() {
        return List.copyOf(choices.keySet());
    }

    public Optional<Section> nestedSection() {
        return Optional.ofNullable(section);
    }

    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** Negative infinity if there is none. */
    public double minimum() {
        return minimum;
    }

    public boolean isMinimumExcluded() {
        return minimumExcluded;
    }

    /** Infinity if there is none. */
    public double maximum() {
        return maximum;
    }

    public Bounds bounds() {
        return new Bounds(minimum, minimumExcluded, maximum, unit);
    }

    /** The description as part of a sentence. */
    String sentence() {
        return Character.toLowerCase(description.charAt(0)) + description.substring(1);
    }

    @SuppressWarnings("unchecked") // each factory pairs its shape with the type that is read here
    Optional<T> read(Setting given) {
        Setting value =
                given.isPresent() || fallback == null ? given : Setting.of(given.name(), fallback, given.place());
        if (!value.isPresent() && section == null && shape != Shape.FREE) {
            return Optional.empty();
        }
        Object result =
                switch (shape) {
                    case QUANTITY -> inRange(value, value.quantity(unit));
                    case WHOLE -> inRange(value, value.whole());
                    case FLAG -> value.flag();
                    case TEXT -> value.text();
                    case PATH -> value.path();
                    case CHOICE -> choices.get(value.oneOf(choices.keySet()));
                    case SECTION, FREE -> value;
                    case LIST -> value.items();
                    case NAMED -> withoutNulls(value.entries());
                };
        return Optional.ofNullable((T) result);
    }

    private <N extends Number> N inRange(Setting setting, N number) {
        double value = number.doubleValue();
        setting.requireWithin(value, bounds());
        return number;
    }

    private static Map<String, Setting> withoutNulls(Map<String, Setting> entries) {
        entries.values().removeIf(entry -> !entry.isPresent());
        return entries;
    }

    private static <T> Key<T> nested(String name, Section section, String description, Shape shape) {
        Key<T> key = new Key<>(name, description, shape);
        key.section = section;
        return key;
    }
}
