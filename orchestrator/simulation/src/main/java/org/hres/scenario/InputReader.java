package org.hres.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.Faults;
import org.hres.plant.Draft;
import org.hres.quantity.BareNumber;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Signal;
import org.hres.series.TableKeys;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.weather.Signals;

/** Reads a component's {@code inputs}: a constant becomes a start value, and any other signal a feed. */
final class InputReader {
    static final Key<Boolean> ON_FMU_TIME = Key.flag(
                    "onFmuTime",
                    "Whether a file's seconds are the FMUs' time, which begins at time.start, and not those since the start")
            .orElse("false");
    static final Key<Map<String, Setting>> KEY = Key.named(
            "inputs",
            Signals.SECTION.and(ON_FMU_TIME),
            "Constants and signals for inputs, in place of the plant's wiring");

    private InputReader() {}

    /** The start is the FMUs' time at the start of the run, in s. */
    static void read(
            Setting component, Member member, Draft draft, Signals signals, double start, Consumer<String> warn) {

        Faults.forEach(component.get(KEY).entrySet(), entry -> {
            Setting signal = entry.getValue();
            Port port = member.require(entry.getKey(), Port.Use.INPUT, signal.place());
            if (signal.isScalar() || !port.variable().type().isNumeric()) {
                draft.add(Assignment.read(port, signal.named(port.name())));
            } else {
                PhysicalUnit unit = port.siUnit();
                TableKeys.refuseWithoutFile(signal, List.of(ON_FMU_TIME));
                PhysicalUnit own = port.unit().orElse(PhysicalUnit.ONE);
                List<String> doubts = new ArrayList<>();
                Signal values = signals.read(signal, unit, signal.get(ON_FMU_TIME) ? start : 0, number -> {
                    if (doubts.isEmpty() && !Double.isNaN(number)) {
                        BareNumber.doubt(signal.place() + ": " + port.name(), number, own)
                                .ifPresent(doubts::add);
                    }
                });
                doubts.forEach(warn);
                boolean continuous = port.variable().variability() == ModelVariable.Variability.CONTINUOUS;
                draft.add(new Feed(
                        port.name(),
                        unit.symbol(),
                        continuous ? values : values.sampled(),
                        List.of(port),
                        signal.place()));
            }
        });
    }
}
