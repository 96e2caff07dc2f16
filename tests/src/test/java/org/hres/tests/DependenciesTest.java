package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Knowns;
import org.hres.fmi.component.Variable;
import org.hres.fmu.dispatch.Dispatch;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the model structure to its word: in random runs, nothing moves with a known that it does not list. */
class DependenciesTest {
    private static final int RUNS = Integer.getInteger("dependencyRuns", 40);

    static Stream<Named<Supplier<Component>>> components() {
        return ServiceLoader.load(Component.class).stream()
                .map(provider -> Named.of(provider.type().getSimpleName(), provider));
    }

    @ParameterizedTest
    @MethodSource("components")
    void everyUnknownListsAllThatItFollows(Supplier<Component> factory) {
        assertThat(unlisted(factory)).isEmpty();
    }

    @Test
    void aMissingDependencyIsFound() {
        Supplier<Component> careless = () -> {
            Component dispatch = new Dispatch();
            Variable<?> load = dispatch.declarations().variables().stream()
                    .filter(variable -> variable.name().equals("loadPower"))
                    .findFirst()
                    .orElseThrow();
            dispatch.declarations().conditions().forEach(condition -> condition.follows(load));
            return dispatch;
        };

        assertThat(unlisted(careless)).contains("generatorNeededIndicator follows availableWindPower");
    }

    /** The runtime does not look at a margin again when something moves that the present model says it does not follow. */
    private static boolean isPassedOver(Component component, Variable<?> unknown, Variable<?> known) {
        return component.declarations().conditions().stream()
                .filter(condition -> condition.indicator() == unknown)
                .map(Condition::knowns)
                .anyMatch(knowns -> !knowns.isEmpty() && !knowns.contains(known));
    }

    private static Set<String> unlisted(Supplier<Component> factory) {
        Set<String> found = new TreeSet<>();
        for (int seed = 0; seed < RUNS; seed++) {
            Component component = factory.get();
            new RandomRun(factory, seed).probe(component, (atStart, unknown, known) -> {
                Knowns listed = atStart ? Knowns.atStart(component, unknown) : Knowns.of(component, unknown);
                if (!listed.variables().contains(known) || !atStart && isPassedOver(component, unknown, known)) {
                    found.add(unknown.name() + (atStart ? " starts from " : " follows ") + known.name());
                }
            });
        }
        return found;
    }
}
