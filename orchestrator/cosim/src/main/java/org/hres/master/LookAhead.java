package org.hres.master;

import java.util.List;
import java.util.Optional;
import org.hres.fmi.importer.Simulator;
import org.hres.master.Wiring.Input;
import org.hres.master.Wiring.Output;

/**
 * Closes the loop from a source's available power to its limit within a long step, over which that power is far from
 * constant. A trial step with no limit gives the mean; the step is taken again only if the limit is below that mean.
 */
final class LookAhead {
    private static final double NO_LIMIT = 1e30;

    private final RunningMember source;
    private final Output available;
    private final Input limit;
    private final Simulator.Channel limitChannel;
    private final Simulator.Channel energyChannel;
    private final double[] buffer = new double[1];

    private LookAhead(RunningMember source, Output available, Input limit) {
        this.source = source;
        this.available = available;
        this.limit = limit;
        limitChannel = source.channel(List.of(limit.variable()));
        energyChannel = source.channel(
                List.of(source.member.description().find("energy").orElseThrow()));
    }

    /** Nothing unless the member asks for it, and its limit is all that other members drive. */
    static Optional<LookAhead> of(RunningMember source, Wiring wiring) {
        List<Output> outputs = wiring.outputsOf(source);
        List<Input> wired = wiring.inputsOf(source).stream()
                .filter(input -> input.output() != null)
                .toList();
        boolean applies = source.member.pace().looksAhead()
                && source.member.pace().multiple() == 1
                && outputs.size() == 1
                && outputs.get(0).port.variable().name().equals("availablePower")
                && wired.size() == 1
                && wired.get(0).variable().name().equals("powerLimit");
        return applies ? Optional.of(new LookAhead(source, outputs.get(0), wired.get(0))) : Optional.empty();
    }

    /** Takes the trial step, once the feeds are set. */
    Call trial() {
        return new Call(source) {
            @Override
            void run(double[] values) {
                source.simulator.saveState();
                double before = energy();
                setLimit(NO_LIMIT);
                source.step();
                values[available.slot] = (energy() - before) / source.size;
            }
        };
    }

    /** Keeps the trial, or repeats the step under the limit, which is now known. */
    Call conclusion(int limitSlot) {
        return new Call(source) {
            @Override
            void run(double[] values) {
                double allowed = limit.factor() * values[limitSlot] + limit.offset();
                if (allowed < values[available.slot] * (1 - 1e-12)) {
                    source.simulator.restoreState();
                    setLimit(allowed);
                    source.step();
                }
            }
        };
    }

    Input limit() {
        return limit;
    }

    private double energy() {
        energyChannel.read(buffer, 0);
        return buffer[0];
    }

    private void setLimit(double value) {
        buffer[0] = value;
        limitChannel.write(buffer, 0);
    }
}
