package org.hres.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.hres.plant.Draft;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.Connection;
import org.hres.system.Event;
import org.hres.system.Port;
import org.hres.system.Timeline;

/** Reads a scenario's {@code connections} and {@code events}. */
final class LinkReader {
    private static final String ARROW = "->";
    private static final Key<String> FROM = Key.text("from", "The output, as component.variable");
    private static final Key<String> TO = Key.text("to", "The input, as component.variable");
    private static final Key<Double> FACTOR = Key.quantity(
                    "factor", "", "Multiplies the value, after any conversion of units")
            .orElse("1");
    private static final Key<Setting> OFFSET = Key.free("offset", "Is added to the value, after the factor");
    private static final Key<Double> AT = Key.quantity("at", "s", "The time since the start, a whole number of steps")
            .nonNegative();
    private static final Key<Setting> SET = Key.free("set", "The new values, as {component.variable: value}");

    static final Section CONNECTION = Section.of(FROM, TO, FACTOR, OFFSET).orScalar();
    static final Section EVENT = Section.of(AT, SET);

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

    static List<Event> events(List<Setting> given, Draft draft, Timeline timeline, Consumer<String> warn) {
        List<Event> events = new ArrayList<>();
        for (Setting event : given) {
            double at = event.get(AT);
            long step = TimeReader.steps(event.at(AT), at, timeline.step());
            if (step >= timeline.steps()) {
                warn.accept(
                        event.place() + ": the event at " + event.at(AT).text() + " comes after the end of the run");
            }
            if (event.at(SET).entries().isEmpty()) {
                throw event.at(SET).error("is missing: the new values, as {component.variable: value}");
            }
            event.at(SET).leaves().forEach((name, value) -> {
                Assignment change = change(draft, name, value);
                int multiple =
                        draft.member(change.port().member()).member().pace().multiple();
                TimeReader.steps(event.at(AT), at, timeline.step() * multiple);
                draft.reserve(change.port());
                events.add(new Event(step, change));
            });
        }
        events.sort(Comparator.comparingLong(Event::step));
        return events;
    }

    private static Assignment change(Draft draft, String name, Setting value) {
        Port port = Port.named(name, draft.untyped(), Port.Use.CHANGE, value.place());
        return Assignment.read(port, value.named(name));
    }
}
