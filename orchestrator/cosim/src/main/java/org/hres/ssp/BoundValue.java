package org.hres.ssp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.Suggestions;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.system.Assignment;
import org.hres.system.Port;

/**
 * A parameter's value, on its way to a variable.
 *
 * @param name of the variable, from the block that it has reached
 * @param typed the element that holds the value, such as {@code Real}
 * @param entry the mapping entry that it came through
 */
record BoundValue(String name, Element typed, Optional<PhysicalUnit> unit, Optional<Element> entry) {

    /** A set that is written inline may use the units of the description around it. */
    static BoundValue of(String name, Element parameter, Optional<Element> entry, Document set, Document around) {
        Element typed = parameter.children().stream()
                .filter(child -> !List.of("Dimension", "Annotations").contains(child.name()))
                .findFirst()
                .orElseThrow(() -> parameter.refusal(parameter.required("name") + " has no value"));
        boolean definesUnit =
                !set.units().named(typed.text("unit", "")).exponents().isEmpty();
        return new BoundValue(name, typed, (definesUnit ? set : around).unitOf(typed), entry);
    }

    BoundValue named(String innerName) {
        return new BoundValue(innerName, typed, unit, entry);
    }

    /** The element that gave it its name. */
    Element origin() {
        return entry.orElse(typed);
    }

    /** The way from the value as written to a variable or connector with this unit. */
    Transfer toward(Optional<PhysicalUnit> target) {
        Transfer start = Transfer.from(unit);
        return entry.isPresent() ? start.along(entry.get(), target) : start.into(target, typed);
    }

    /** The values for a variable that it is bound to itself, or for each element of an array. */
    List<Assignment> assign(List<Port> ports) {
        boolean relative = ports.get(0).variable().relative();
        BoundValue value = relative ? new BoundValue(name, typed, unit.map(PhysicalUnit::difference), entry) : this;
        return assign(ports, value.toward(ports.get(0).unit()));
    }

    /** As {@link #assign(List)}, after some way through connections. */
    List<Assignment> assign(List<Port> ports, Transfer transfer) {
        List<String> words = words();
        if (words.size() != ports.size() && words.size() != 1) {
            throw typed.refusal(name + " is given " + words.size() + " values, but has " + ports.size());
        }
        List<Assignment> assignments = new ArrayList<>();
        for (int i = 0; i < ports.size(); i++) {
            assignments.add(assign(ports.get(i), mapped(words.get(i % words.size())), transfer));
        }
        return assignments;
    }

    private List<String> words() {
        List<Element> listed = typed.all("Value");
        if (!listed.isEmpty()) {
            return listed.stream().map(each -> each.required("value")).toList();
        }
        String value = typed.required("value");
        return isText() || typed.name().equals("Enumeration")
                ? List.of(value)
                : List.of(value.strip().split("\\s+", -1));
    }

    private boolean isText() {
        return typed.name().equals("String") || typed.name().equals("Binary");
    }

    private String mapped(String word) {
        for (String kind : List.of("IntegerMappingTransformation", "EnumerationMappingTransformation")) {
            for (Element pair : origin().all(kind, "MapEntry")) {
                if (pair.required("source").strip().equals(word)) {
                    return pair.required("target");
                }
            }
        }
        return word;
    }

    private Assignment assign(Port port, String word, Transfer transfer) {
        ModelVariable variable = port.variable();
        if (isText() == variable.type().isNumeric()) {
            throw typed.refusal(port.name() + " is of type " + variable.type() + ", and cannot take a " + typed.name());
        }
        if (isText()) {
            return Assignment.of(port, word, typed.place());
        }
        double number = typed.name().equals("Enumeration") ? item(port, word) : typed.toNumber("value", word);
        number = transfer.apply(number);
        if (!(number >= variable.minimum() && number <= variable.maximum())) {
            throw typed.refusal(port.name() + " would be " + NumberText.of(number) + ", outside its range from "
                    + NumberText.of(variable.minimum()) + " to " + NumberText.of(variable.maximum()));
        }
        return Assignment.of(port, number, typed.place());
    }

    private double item(Port port, String word) {
        Long number = port.variable().items().get(word);
        if (number == null) {
            throw typed.refusal(port.name() + " has no item \"" + word + "\""
                    + Suggestions.hint(word, port.variable().items().keySet()));
        }
        return number.doubleValue();
    }
}
