package org.hres.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.runtime.Bench;

/** A seeded run of any component, with random models, parameters and inputs, that can be repeated with changes. */
final class RandomRun {
    private static final int STEPS = 16;

    /** The share of the numeric parameters that leave their start values, at which many switch others off. */
    private static final double VARIED_SHARE = 0.15;

    final List<Variable<?>> variables;
    private final Supplier<Component> factory;
    private final long seed;
    private final Map<String, Double> parameters = new TreeMap<>();

    RandomRun(Supplier<Component> factory, long seed) {
        this.factory = factory;
        this.seed = seed;
        variables = factory.get().declarations().variables();
        Random random = random("");
        for (Variable<?> parameter : withCausality(Causality.PARAMETER)) {
            if (parameter instanceof Choice || parameter instanceof Flag) {
                parameters.put(parameter.name(), random.nextBoolean() ? parameter.number() : other(parameter, random));
            }
        }
        for (Variable<?> parameter : withCausality(Causality.PARAMETER)) {
            if (parameter instanceof Real real && random.nextDouble() < VARIED_SHARE) {
                parameters.put(real.name(), near(real, real.start(), 0.2, random));
                if (outputs(List.of(), 0).isEmpty()) {
                    parameters.remove(real.name());
                }
            }
        }
    }

    /** The value of a parameter in this run; NaN for an input that moves. */
    double value(Variable<?> parameter) {
        if (parameter.causality() == Causality.INPUT) {
            return isLeftOpen(parameter) ? parameter.number() : Double.NaN;
        }
        return parameters.getOrDefault(parameter.name(), parameter.number());
    }

    /** Each output after each step, with other values for some parameters and inputs; empty if they are refused. */
    Optional<Map<String, List<Double>>> outputs(List<Variable<?>> changed) {
        return outputs(changed, STEPS);
    }

    /** Some outputs after some steps, with NaN for the rest, which are not read. */
    Optional<Map<String, List<Double>>> someOutputs(double share) {
        return outputs(List.of(), STEPS, share);
    }

    /** Those of some variables with which, changed, the component still starts. */
    List<Variable<?>> accepted(List<Variable<?>> changed) {
        if (outputs(changed, 0).isPresent()) {
            return changed;
        }
        List<Variable<?>> accepted = new ArrayList<>();
        if (changed.size() > 1) {
            accepted.addAll(accepted(changed.subList(0, changed.size() / 2)));
            accepted.addAll(accepted(changed.subList(changed.size() / 2, changed.size())));
        }
        return accepted;
    }

    private Optional<Map<String, List<Double>>> outputs(List<Variable<?>> changed, int steps) {
        return outputs(changed, steps, 1);
    }

    private Optional<Map<String, List<Double>>> outputs(List<Variable<?>> changed, int steps, double shareRead) {
        Random reads = random("reads");
        Map<String, List<Double>> outputs = new HashMap<>();
        try {
            Bench bench = new Bench(factory.get());
            parameters.forEach(bench::set);
            for (Variable<?> variable : changed) {
                if (variable instanceof Text) {
                    bench.set(variable.name(), "other");
                } else if (variable.causality() == Causality.PARAMETER) {
                    bench.set(variable.name(), other(variable, random(variable.name())));
                }
            }
            for (int step = 0; step <= steps; step++) {
                setInputs(bench, step, changed);
                if (step == 0) {
                    bench.start();
                } else {
                    // From 30 ms to 30 s.
                    bench.step(Math.pow(10, 3 * random("step" + step).nextDouble() - 1.5));
                }
                for (Variable<?> output : withCausality(Causality.OUTPUT)) {
                    outputs.computeIfAbsent(output.name(), name -> new ArrayList<>())
                            .add(reads.nextDouble() < shareRead ? bench.get(output.name()) : Double.NaN);
                }
            }
        } catch (IllegalArgumentException | IllegalStateException refused) {
            return Optional.empty();
        }
        return Optional.of(outputs);
    }

    /** Is told of an unknown that moved with a known, at the start or later. */
    interface Observer {
        void moved(boolean atStart, Variable<?> unknown, Variable<?> known);
    }

    /** Moves each input at the start, and each input and state at each later step, as a Model Exchange solver would. */
    void probe(Component component, Observer observer) {
        Bench bench = new Bench(component);
        try {
            parameters.forEach(bench::set);
            for (int step = 0; step <= STEPS / 2; step++) {
                setInputs(bench, step, List.of());
                if (step > 0) {
                    bench.step(Math.pow(10, 3 * random("step" + step).nextDouble() - 2));
                }
                for (Variable<?> known : component.declarations().variables()) {
                    if (known.causality() == Causality.INPUT || (step > 0 && known instanceof State)) {
                        probe(component, bench, known, step, observer);
                    }
                }
            }
        } catch (IllegalArgumentException | IllegalStateException refused) {
            // The steps so far have been seen.
        }
    }

    private void probe(Component component, Bench bench, Variable<?> known, int step, Observer observer) {
        List<Variable<?>> unknowns = new ArrayList<>();
        component.declarations().variables().stream()
                .filter(each -> each.causality() == Causality.OUTPUT || (step == 0 && each instanceof State))
                .forEach(unknowns::add);
        component.declarations().states().forEach(state -> unknowns.add(state.derivative()));
        if (step > 0) {
            component.declarations().conditions().forEach(condition -> unknowns.add(condition.indicator()));
        }
        double old = known.number();
        double moved =
                known instanceof Real real ? near(real, old, 0.5, random("probe" + known.name() + step)) : 1 - old;
        double[] after = read(component, bench, known, moved, step, unknowns);
        double[] before = read(component, bench, known, old, step, unknowns);
        for (int i = 0; i < after.length; i++) {
            if (Double.compare(before[i] + 0.0, after[i] + 0.0) != 0) {
                observer.moved(step == 0, unknowns.get(i), known);
            }
        }
    }

    private static double[] read(
            Component component, Bench bench, Variable<?> known, double value, int step, List<Variable<?>> unknowns) {
        if (step == 0) {
            bench.set(known.name(), value);
            return unknowns.stream()
                    .mapToDouble(unknown -> bench.get(unknown.name()))
                    .toArray();
        }
        known.restore(value);
        component.derivatives();
        component.conditions();
        component.declarations().publishLocals();
        component.outputs();
        component.details();
        return unknowns.stream().mapToDouble(Variable::number).toArray();
    }

    /** Each input has its own spread, from 0.1 % to 100 %, so that some runs stay clear of trips and stops. */
    private void setInputs(Bench bench, int step, List<Variable<?>> changed) {
        for (Variable<?> input : withCausality(Causality.INPUT)) {
            if (isLeftOpen(input) && !changed.contains(input)) {
                continue;
            }
            double spread = Math.pow(10, -3 * Math.pow(random(input.name()).nextDouble(), 2));
            Random random = random(input.name() + step + changed.contains(input));
            if (!(input instanceof Real real)) {
                bench.set(input.name(), random.nextDouble() < 0.1 * spread ? 1 - input.number() : input.number());
            } else if (random.nextBoolean()) {
                bench.set(real.name(), random.nextBoolean() ? real.start() : near(real, real.start(), spread, random));
            }
        }
    }

    private boolean isLeftOpen(Variable<?> input) {
        return random("open " + input.name()).nextDouble() < 0.15;
    }

    private double other(Variable<?> parameter, Random random) {
        double present = value(parameter);
        if (parameter instanceof Choice<?> choice) {
            int items = choice.literals().size();
            return (present + random.nextInt(Math.max(1, items - 1))) % items + 1;
        } else if (parameter instanceof Whole whole) {
            return present < whole.maximum() ? present + 1 : present - 1;
        } else if (parameter instanceof Real real) {
            return near(real, present, 0.2, random);
        }
        return 1 - present;
    }

    /** A legal value within a share of another. Zero and "no limit" have no size, so the unit suggests one. */
    private static double near(Real real, double value, double spread, Random random) {
        double factor = 1 + spread * (2 * random.nextDouble() - 1);
        double wanted = value * factor;
        if (value == 0 || Math.abs(value) >= Real.UNLIMITED) {
            double size =
                    switch (real.unit().symbol()) {
                        case "W", "var", "V.A" -> 1e6;
                        case "J" -> 1e9;
                        case "N.m" -> 3e4;
                        case "V" -> 100;
                        case "s", "m", "m/s", "Hz", "rad/s" -> 10;
                        default -> 0.1;
                    };
            double sign = real.minimum() < 0 && random.nextInt(3) == 0 ? -1 : 1;
            wanted = sign * size * Math.pow(10, 1.5 * random.nextDouble() - 1);
        }
        boolean legal = wanted >= real.minimum() && wanted <= real.maximum();
        return legal ? wanted : Math.max(real.minimum(), Math.min(real.maximum(), value * (2 - factor)));
    }

    /** A stream for each purpose, so that a change of one variable leaves the others' values as they were. */
    private Random random(String purpose) {
        long mixed = new SplittableRandom(seed << 32 ^ purpose.hashCode()).nextLong();
        return new Random(mixed);
    }

    private List<Variable<?>> withCausality(Causality causality) {
        return variables.stream()
                .filter(variable -> variable.causality() == causality)
                .toList();
    }

    @Override
    public String toString() {
        return "seed " + seed + ", " + parameters;
    }
}
