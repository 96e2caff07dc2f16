package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;

/** A state that an FMU of release 1 serialised, and that FMU's outputs a few steps later. */
final class StoredState {
    private static final int STEPS = 4;
    private static final double TOLERANCE = 1e-9;

    private StoredState() {}

    /** The instance is given nothing but the state, so its parameters and inputs must come from there too. */
    static void assertContinues(Form form, String model) throws IOException {
        List<Map<String, String>> outputs = Release1.table("states/outputs.tsv").stream()
                .filter(row -> row.get("model").equals(model))
                .toList();
        double time = Double.parseDouble(outputs.get(0).get("time"));
        double step = Double.parseDouble(outputs.get(0).get("step"));
        try (Fmu fmu = form.open(model);
                Simulator simulator = fmu.instantiate(model, warning -> {})) {
            simulator.enterInitialization(0, time + STEPS * step, OptionalDouble.empty());
            simulator.exitInitialization();
            simulator.deserializeState(Files.readAllBytes(Release1.file("states/" + model + ".state")));
            for (int i = 0; i < STEPS; i++) {
                simulator.step(time + i * step, step);
            }
            for (Map<String, String> output : outputs) {
                String name = model + "." + output.get("output");
                ModelVariable variable = fmu.description()
                        .find(output.get("output"))
                        .orElseThrow(() -> new AssertionError(name + " is gone"));
                double[] value = new double[1];
                simulator.channel(List.of(variable)).read(value, 0);
                double expected = Double.parseDouble(output.get("value"));
                assertThat(value[0]).as(name).isCloseTo(expected, within(TOLERANCE * Math.max(1, Math.abs(expected))));
            }
        }
    }
}
