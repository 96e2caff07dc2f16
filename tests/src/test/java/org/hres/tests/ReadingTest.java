package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hres.fmi.component.Component;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Outputs are worked out when they are read, and that must not show. */
class ReadingTest {
    @ParameterizedTest
    @MethodSource("org.hres.tests.DependenciesTest#components")
    void whatWasReadBeforeChangesNoBit(Supplier<Component> factory) {
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomRun run = new RandomRun(factory, seed);
            Map<String, List<Double>> all = run.outputs(List.of()).orElse(Map.of());
            Map<String, List<Double>> some = run.someOutputs(0.05).orElse(Map.of());
            for (String name : all.keySet()) {
                for (int step = 0; step < all.get(name).size(); step++) {
                    Double read = some.get(name).get(step);
                    if (!read.isNaN()) {
                        assertThat(read)
                                .as("%s after step %d, %s", name, step, run)
                                .isEqualTo(all.get(name).get(step));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isPositive();
    }
}
