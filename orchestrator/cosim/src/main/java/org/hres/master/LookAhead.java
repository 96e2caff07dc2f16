package org.hres.master;

import java.util.List;
import java.util.Optional;
import org.hres.fmi.importer.Simulator;
import org.hres.master.Wiring.Input;
import org.hres.master.Wiring.Output;
import org.hres.system.LookAheadPorts;

/**
 * Closes the loop from what a member offers to its limit, within a step so long that the offer is far from constant. A
 * trial step with no limit gives the mean; the step is taken again only if the limit is below that mean.
 */
final class LookAhead {
    private static final double NO_LIMIT = 1e30;

    private final RunningMember running;
    private final Output offer;
    private final Input limit;
    private final Simulator.Channel limitChannel;
    private final Simulator.Channel integralChannel;

    /** From the integral's unit per second, and from the limit's unit, to the offer's. */
    private final double integralFactor;

    private final double limitFactor;
    private final double[] buffer = new double[1];

    private LookAhead(RunningMember running, LookAheadPorts ports, Output offer, Input limit) {
        this.running = running;
        this.offer = offer;
        this.limit = limit;
        limitChannel = running.channel(List.of(limit.variable()));
        integralChannel = running.channel(List.of(ports.integral().variable()));
        integralFactor = ports.integral().factor() / ports.offer().factor();
        limitFactor = ports.limit().factor() / ports.offer().factor();
    }

    /** Nothing unless the member has ports for it, and its offer and limit are all that join it to other members. */
    static Optional<LookAhead> of(RunningMember running, Wiring wiring) {
        List<Output> outputs = wiring.outputsOf(running);
        List<Input> wired = wiring.inputsOf(running).stream()
                .filter(input -> input.output() != null)
                .toList();
        if (running.member.pace().multiple() > 1 || outputs.size() != 1 || wired.size() != 1) {
            return Optional.empty();
        }
        return running.member
                .lookAhead()
                .filter(ports -> ports.offer().name().equals(outputs.get(0).port.name()))
                .filter(ports -> ports.limit()
                        .variable()
                        .name()
                        .equals(wired.get(0).variable().name()))
                .map(ports -> new LookAhead(running, ports, outputs.get(0), wired.get(0)));
    }

    /** Takes the trial step, once the feeds are set. */
    Call trial() {
        return new Call(running) {
            @Override
            void run(double[] values) {
                running.simulator.saveState();
                double before = integral();
                setLimit(Math.min(NO_LIMIT, limit.variable().maximum()));
                running.step();
                values[offer.slot] = (integral() - before) / running.size * integralFactor;
            }
        };
    }

    /** Keeps the trial, or repeats the step under the limit, which is now known. */
    Call conclusion(int limitSlot) {
        return new Call(running) {
            @Override
            void run(double[] values) {
                double allowed = limit.value(values[limitSlot]);
                if (allowed * limitFactor < values[offer.slot] * (1 - 1e-12)) {
                    running.simulator.restoreState();
                    setLimit(allowed);
                    running.step();
                }
            }
        };
    }

    Input limit() {
        return limit;
    }

    private double integral() {
        integralChannel.read(buffer, 0);
        return buffer[0];
    }

    private void setLimit(double value) {
        buffer[0] = value;
        limitChannel.write(buffer, 0);
    }
}
