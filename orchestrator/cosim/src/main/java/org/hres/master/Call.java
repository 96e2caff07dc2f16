package org.hres.master;

import java.util.List;
import java.util.function.Predicate;
import org.hres.fmi.importer.Simulator;
import org.hres.master.Wiring.Input;
import org.hres.master.Wiring.Output;

/** One call to a member in the course of a step, prepared so that it needs no look-up and no allocation. */
abstract class Call {
    final RunningMember target;

    Call(RunningMember target) {
        this.target = target;
    }

    abstract void run(double[] values);

    /** Sets inputs. */
    static final class Write extends Call {
        private final Simulator.Channel channel;
        private final int[] sources;
        private final Input[] inputs;
        private final boolean inSameUnits;
        private final double[] buffer;

        /** Outputs that are not yet known when the call runs give their assumed values. */
        Write(RunningMember target, List<Input> inputs, Predicate<Output> known) {
            super(target);
            channel = target.channel(inputs.stream().map(Input::variable).toList());
            sources = new int[inputs.size()];
            this.inputs = inputs.toArray(new Input[0]);
            inSameUnits = inputs.stream().allMatch(input -> input.factor() == 1 && input.offset() == 0);
            buffer = new double[inputs.size()];
            for (int i = 0; i < sources.length; i++) {
                Input input = inputs.get(i);
                Output output = input.output();
                if (output == null) {
                    sources[i] = input.feedSlot();
                } else {
                    sources[i] = known.test(output) ? output.slot : output.assumedSlot();
                }
            }
        }

        @Override
        void run(double[] values) {
            if (target.opens) {
                boolean asItIs = inSameUnits && !target.hasHadHold;
                for (int i = 0; i < buffer.length; i++) {
                    // Adding zero turns -0 into 0, as the offset would.
                    buffer[i] = asItIs ? values[sources[i]] + 0.0 : inputs[i].value(values[sources[i]]);
                }
                channel.write(buffer, 0);
            }
        }
    }

    /** Gets outputs, before the member's step or after it. */
    static final class Read extends Call {
        private final Simulator.Channel channel;
        private final boolean afterStep;
        private final int[] slots;
        private final double[] buffer;

        Read(RunningMember target, List<Output> outputs, boolean afterStep) {
            super(target);
            this.afterStep = afterStep;
            channel = target.channel(
                    outputs.stream().map(output -> output.port.variable()).toList());
            slots = new int[outputs.size()];
            for (int i = 0; i < slots.length; i++) {
                slots[i] = outputs.get(i).slot;
            }
            buffer = new double[slots.length];
        }

        @Override
        void run(double[] values) {
            if (afterStep ? target.closes : target.opens) {
                channel.read(buffer, 0);
                for (int i = 0; i < buffer.length; i++) {
                    values[slots[i]] = buffer[i];
                }
            }
        }
    }

    /** Advances the member, at the end of its own step. */
    static final class Step extends Call {
        Step(RunningMember target) {
            super(target);
        }

        @Override
        void run(double[] values) {
            if (target.closes) {
                target.step();
            }
        }
    }
}
