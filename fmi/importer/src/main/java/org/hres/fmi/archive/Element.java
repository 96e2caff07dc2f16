package org.hres.fmi.archive;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An XML element that knows where it stands. FMI and SSP keep all their data in attributes, so text is dropped.
 *
 * @param name without its namespace prefix
 */
public record Element(String name, Map<String, String> attributes, List<Element> children, String file, int line) {

    /** Reads a document and closes the stream. Document types, and with them all entities, are refused. */
    public static Element parse(String file, InputStream content) {
        return TreeBuilder.parse(file, content);
    }

    /** The elements at the end of a path of names. */
    public List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            List<Element> next = new ArrayList<>();
            for (Element parent : found) {
                for (Element child : parent.children) {
                    if (child.name.equals(step)) {
                        next.add(child);
                    }
                }
            }
            found = next;
        }
        return found;
    }

    public Optional<Element> first(String... path) {
        List<Element> found = all(path);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The children of the first child with this name, if there is one. */
    public List<Element> within(String child) {
        List<Element> found = all(child);
        return found.isEmpty() ? List.of() : found.get(0).children;
    }

    public @Nullable String optional(String attribute) {
        return attributes.get(attribute);
    }

    public String text(String attribute, String fallback) {
        return attributes.getOrDefault(attribute, fallback);
    }

    public String required(String attribute) {
        String value = attributes.get(attribute);
        if (value == null) {
            throw refusal(name + " has no attribute " + attribute);
        }
        return value;
    }

    /** An xs:boolean that is false if absent. */
    public boolean flag(String attribute) {
        return switch (text(attribute, "false").strip()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw wrong(attribute, "true or false");
        };
    }

    public long whole(String attribute) {
        try {
            return Long.parseLong(required(attribute).strip());
        } catch (NumberFormatException failure) {
            throw wrong(attribute, "a whole number");
        }
    }

    public OptionalDouble number(String attribute) {
        String value = attributes.get(attribute);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(toNumber(attribute, value));
    }

    /** Reads one word of an attribute as an xs:double, or a Boolean as 0 or 1. */
    public double toNumber(String attribute, String word) {
        try {
            return parseNumber(word);
        } catch (NumberFormatException failure) {
            throw wrong(attribute, "a number");
        }
    }

    /** Reads an xs:double, or a Boolean as 0 or 1. */
    public static double parseNumber(String word) {
        return switch (word.strip()) {
            case "INF", "+INF", "inf" -> Double.POSITIVE_INFINITY;
            case "-INF", "-inf" -> Double.NEGATIVE_INFINITY;
            case "true" -> 1;
            case "false" -> 0;
            default -> Double.parseDouble(word);
        };
    }

    public String place() {
        return file + ":" + line;
    }

    public UnreadableException refusal(String problem) {
        return new UnreadableException(place(), problem);
    }

    /** Refuses an attribute's value, and says what it must be. */
    public UnreadableException wrong(String attribute, String expectation) {
        return refusal(attribute + " of " + name + " is \"" + text(attribute, "") + "\"; it must be " + expectation);
    }
}
