package org.hres.fmi.binary;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hres.fmi.archive.Element;
import org.hres.fmi.description.ClockEntry;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator.Channel;

/** Holds the values of clocked variables, which the FMU takes and gives only while their clock ticks. */
final class ClockedValues {
    private final Function<List<ModelVariable>, Channel> direct;
    /** By value reference and element, which an alias shares. */
    private final Map<List<Integer>, Integer> places = new HashMap<>();

    private final Map<Integer, Channel> singles = new HashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final double[] held;

    ClockedValues(List<ClockEntry> clocks, Function<List<ModelVariable>, Channel> direct) {
        this.direct = direct;
        List<ModelVariable> all = clocks.stream()
                .flatMap(clock -> clock.variables().stream())
                .filter(variable -> variable.variability() == ModelVariable.Variability.DISCRETE)
                .toList();
        all.forEach(variable -> places.putIfAbsent(key(variable), places.size()));
        held = new double[places.size()];
        for (ModelVariable variable : all) {
            String start = variable.start();
            if (start != null) {
                held[place(variable)] = Element.parseNumber(start);
            } else if (variable.causality() == ModelVariable.Causality.OUTPUT) {
                unknown.add(variable.name());
            }
        }
    }

    double[] state() {
        return held;
    }

    /** The outputs with no start value whose clock has not ticked. */
    Set<String> unknown() {
        return unknown;
    }

    void give(ClockEntry clock) {
        for (ModelVariable variable : clock.variables()) {
            if (place(variable) >= 0 && variable.causality() == ModelVariable.Causality.INPUT) {
                single(variable).write(held, place(variable));
            }
        }
    }

    void take(ClockEntry clock) {
        for (ModelVariable variable : clock.variables()) {
            if (place(variable) >= 0 && variable.causality() != ModelVariable.Causality.INPUT) {
                single(variable).read(held, place(variable));
                unknown.remove(variable.name());
            }
        }
    }

    /** A channel that reaches the FMU for all but the clocked variables. */
    Channel channel(List<ModelVariable> variables) {
        int[] sources = variables.stream().mapToInt(this::place).toArray();
        List<ModelVariable> unclocked =
                variables.stream().filter(variable -> place(variable) < 0).toList();
        Channel rest = direct.apply(unclocked);
        if (unclocked.size() == variables.size()) {
            return rest;
        }
        double[] buffer = new double[unclocked.size()];
        return new Channel() {
            @Override
            public void read(double[] values, int offset) {
                rest.read(buffer, 0);
                for (int i = 0, next = 0; i < sources.length; i++) {
                    values[offset + i] = sources[i] < 0 ? buffer[next++] : held[sources[i]];
                }
            }

            @Override
            public void write(double[] values, int offset) {
                for (int i = 0, next = 0; i < sources.length; i++) {
                    if (sources[i] < 0) {
                        buffer[next++] = values[offset + i];
                    } else {
                        held[sources[i]] = values[offset + i];
                    }
                }
                rest.write(buffer, 0);
            }
        };
    }

    private Channel single(ModelVariable variable) {
        return singles.computeIfAbsent(place(variable), unused -> direct.apply(List.of(variable)));
    }

    private int place(ModelVariable variable) {
        return places.isEmpty() ? -1 : places.getOrDefault(key(variable), -1);
    }

    private static List<Integer> key(ModelVariable variable) {
        return List.of(variable.valueReference(), variable.element());
    }
}
