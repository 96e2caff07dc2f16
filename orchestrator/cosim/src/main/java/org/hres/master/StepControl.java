package org.hres.master;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.hres.fmi.importer.FmuException;
import org.hres.input.InputException;
import org.hres.master.Wiring.Output;
import org.hres.system.Algorithm;
import org.hres.system.Member;
import org.hres.system.Timeline;

/**
 * Divides each step until the error of holding inputs constant is within a tolerance. That error is the change of a
 * connected value over a part, relative to the largest size it has had, or to 1. A part that fails, or that
 * a member discards, is rolled back.
 */
final class StepControl {
    /** The shortest part is the step over this. A jump in a value is crossed with one such part. */
    private static final int TICKS = 1 << 20;

    private static final double SAFETY = 0.85;
    private static final double FASTEST_GROWTH = 3;
    private static final double FASTEST_SHRINK = 0.1;
    /** The error of a part that a member discards, which halves it. */
    private static final double DISCARDED = 2 * SAFETY;

    private final List<RunningMember> members;
    private final Coupling coupling;
    private final Timeline timeline;
    private final double tolerance;
    private final CallSequence readAll;
    private final List<Output> watched;
    private final double[] values;
    private final double[] atStart;
    private final double[] held;
    private final double[] sizes;
    private int proposal = TICKS;
    private long accepted;
    private long rejected;

    StepControl(List<RunningMember> members, Wiring wiring, Coupling coupling, Timeline timeline, Algorithm algorithm) {
        this.members = members;
        this.coupling = coupling;
        this.timeline = timeline;
        tolerance = algorithm.stepTolerance().orElseThrow();
        Coupling.requireRollback(members, "an error-controlled step", algorithm);
        members.forEach(running -> requireFreeStep(running, algorithm));
        members.forEach(running -> running.retries = true);
        readAll = new CallSequence(StepPlan.readAll(members, wiring), wiring);
        watched = wiring.outputs.stream()
                .filter(output -> output.port.variable().type().isNumeric())
                .toList();
        values = wiring.values;
        atStart = new double[values.length];
        held = new double[values.length];
        sizes = new double[values.length];
    }

    void step(long index, int timingWeight) {
        int done = 0;
        boolean saved = false;
        while (done < TICKS) {
            if (!saved) {
                Coupling.forEach(members, running -> running.simulator.saveState());
                System.arraycopy(values, 0, atStart, 0, values.length);
            }
            int ticks = Math.min(proposal, TICKS - done);
            double error;
            try {
                error = attempt(index, done, ticks, timingWeight);
            } catch (RunException failure) {
                if (ticks == 1 || !(failure.getCause() instanceof FmuException refusal && refusal.isDiscard())) {
                    throw failure;
                }
                error = DISCARDED;
            }
            saved = error > 1 && ticks > 1;
            if (saved) {
                Coupling.forEach(members, running -> running.simulator.restoreState());
                System.arraycopy(atStart, 0, values, 0, values.length);
                rejected++;
            } else {
                watched.forEach(output -> sizes[output.slot] = size(output));
                done += ticks;
                accepted++;
                if (members.stream().anyMatch(running -> running.askedToStop)) {
                    return;
                }
            }
            double longest = Math.min(TICKS, FASTEST_GROWTH * proposal);
            double aim = ticks * Math.max(FASTEST_SHRINK, SAFETY / error);
            proposal = (int) Math.max(1, Math.min(longest, aim));
        }
    }

    long accepted() {
        return accepted;
    }

    long rejected() {
        return rejected;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(proposal);
        out.writeLong(accepted);
        out.writeLong(rejected);
        for (Output output : watched) {
            out.writeDouble(sizes[output.slot]);
        }
    }

    void read(DataInput in) throws IOException {
        proposal = in.readInt();
        accepted = in.readLong();
        rejected = in.readLong();
        for (Output output : watched) {
            sizes[output.slot] = in.readDouble();
        }
    }

    /** Takes a part of a step, and gives its error as a share of the tolerance. */
    private double attempt(long index, int done, int ticks, int timingWeight) {
        double tick = timeline.step() / TICKS;
        double from = timeline.elapsed(index) + done * tick;
        double to = done + ticks == TICKS ? timeline.elapsed(index + 1) : from + ticks * tick;
        coupling.exchange(index, from, to, ticks * tick, timingWeight);
        System.arraycopy(values, 0, held, 0, values.length);
        coupling.finish(timingWeight);
        readAll.run(timingWeight);
        double worst = 0;
        for (Output output : watched) {
            double[] before = output.owner.capabilities().outputsFollowInputs() ? held : atStart;
            double change = Math.abs(values[output.slot] - before[output.slot]) / size(output);
            worst = change > worst ? change : worst;
        }
        return worst / tolerance;
    }

    private double size(Output output) {
        return Math.max(Math.max(1, sizes[output.slot]), Math.abs(values[output.slot]));
    }

    private static void requireFreeStep(RunningMember running, Algorithm algorithm) {
        Member member = running.member;
        if (!running.capabilities().canVaryStep() || member.pace().multiple() > 1) {
            throw new InputException(
                    algorithm.place(), member.name() + " has a fixed step, which rules out an error-controlled one");
        }
    }
}
