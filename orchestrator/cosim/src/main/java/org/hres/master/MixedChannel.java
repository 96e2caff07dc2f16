package org.hres.master;

import java.util.List;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;

/** A channel with string variables among its numbers. */
final class MixedChannel implements Simulator.Channel {
    private final Simulator simulator;
    private final List<ModelVariable> variables;
    private final Texts texts;
    private final Simulator.Channel numeric;
    private final double[] numbers;

    private MixedChannel(Simulator simulator, List<ModelVariable> variables, Texts texts) {
        this.simulator = simulator;
        this.variables = variables;
        this.texts = texts;
        numeric = simulator.channel(
                variables.stream().filter(each -> each.type().isNumeric()).toList());
        numbers = new double[variables.size()];
    }

    /** A channel for variables of any type; the simulator's own where all are numeric. */
    static Simulator.Channel of(Simulator simulator, List<ModelVariable> variables, Texts texts) {
        for (ModelVariable variable : variables) {
            if (!variable.type().isNumeric()) {
                return new MixedChannel(simulator, variables, texts);
            }
        }
        return simulator.channel(variables);
    }

    @Override
    public void read(double[] values, int offset) {
        numeric.read(numbers, 0);
        int next = 0;
        for (int i = 0; i < variables.size(); i++) {
            ModelVariable variable = variables.get(i);
            values[offset + i] = variable.type().isNumeric() ? numbers[next++] : texts.number(simulator.text(variable));
        }
    }

    @Override
    public void write(double[] values, int offset) {
        int next = 0;
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).type().isNumeric()) {
                numbers[next++] = values[offset + i];
            } else {
                simulator.setText(variables.get(i), texts.text(values[offset + i]));
            }
        }
        numeric.write(numbers, 0);
    }
}
