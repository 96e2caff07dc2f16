package org.hres.scenario;

import org.hres.plant.Draft;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.system.Connection;
import org.hres.system.Port;

/** Reads a scenario's {@code connections}. */
final class LinkReader {
    private static final String ARROW = "->";
    private static final Key<String> FROM = Key.text("from", "The output, as component.variable");
    private static final Key<String> TO = Key.text("to", "The input, as component.variable");
    private static final Key<Double> FACTOR = Key.quantity(
                    "factor", "", "Multiplies the value, after any conversion of units")
            .orElse("1");
    private static final Key<Setting> OFFSET = Key.free("offset", "Is added to the value, after the factor");

    static final Section CONNECTION = Section.of(FROM, TO, FACTOR, OFFSET).orScalar();

    private LinkReader() {}

    static Connection connection(Setting wire, Draft draft) {
        String[] ends = wire.isScalar() ? wire.text().split(ARROW, -1) : new String[] {wire.get(FROM), wire.get(TO)};
        if (ends.length != 2) {
            throw wire.refuse("but it needs the form a.output -> b.input");
        }
        Port from = Port.named(ends[0], draft.untyped(), Port.Use.OUTPUT, wire.place());
        Port to = Port.named(ends[1], draft.untyped(), Port.Use.INPUT, wire.place());
        Connection converted = Connection.between(from, to, wire.place());
        PhysicalUnit unit = to.unit().orElse(PhysicalUnit.ONE);
        double offset = wire.has(OFFSET)
                ? wire.at(OFFSET)
                        .quantity(given ->
                                given.unit() == null ? given.value() / unit.factor() : given.differenceIn(unit))
                : 0;
        return converted.then(wire.get(FACTOR), offset);
    }
}
