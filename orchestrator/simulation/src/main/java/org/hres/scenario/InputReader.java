package org.hres.scenario;

import java.util.List;
import java.util.Map;
import org.hres.input.Faults;
import org.hres.plant.Draft;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.weather.Signals;

/** Reads a component's {@code inputs}: a constant becomes a start value, and any other signal a feed. */
final class InputReader {
    static final Key<Map<String, Setting>> KEY =
            Key.named("inputs", Signals.SECTION, "Constants and signals for inputs, in place of the plant's wiring");

    private InputReader() {}

    static void read(Setting component, Member member, Draft draft, Signals signals) {

        Faults.forEach(component.get(KEY).entrySet(), entry -> {
            Setting signal = entry.getValue();
            Port port = member.require(entry.getKey(), Port.Use.INPUT, signal.place());
            if (signal.isScalar() || !port.variable().type().isNumeric()) {
                draft.add(Assignment.read(port, signal.named(port.name())));
            } else {
                PhysicalUnit unit = port.siUnit();
                draft.add(new Feed(
                        port.name(), unit.symbol(), signals.read(signal, unit), List.of(port), signal.place()));
            }
        });
    }
}
