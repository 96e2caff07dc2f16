package org.hres.master;

import java.util.List;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.hres.quantity.NumberText;
import org.hres.system.Assignment;
import org.hres.system.Member;
import org.hres.system.Timeline;

/** A member at work: its simulator, and the step that it is in. */
final class RunningMember {
    final Member member;
    final Simulator simulator;
    private final Texts texts;
    private final int multiple;
    private final int divisor;

    /** Whether the system's present step is the first, and the last, within the member's own. */
    boolean opens = true;

    boolean closes = true;

    /** The member's present step, in s. */
    double from;

    double size;

    boolean askedToStop;

    /** Whether an event has ever overridden one of its driven inputs. Until then a write need not look for that. */
    boolean hasHadHold;
    /** Whether the master tries a discarded step again. */
    boolean retries;

    double nanoseconds;

    RunningMember(Member member, Simulator simulator, Texts texts) {
        this.member = member;
        this.simulator = simulator;
        this.texts = texts;
        multiple = member.pace().multiple();
        divisor = member.pace().divisor();
    }

    ModelDescription.Capabilities capabilities() {
        return member.description().capabilities();
    }

    Simulator.Channel channel(List<ModelVariable> variables) {
        return MixedChannel.of(simulator, variables, texts);
    }

    void assign(Assignment assignment) {
        ModelVariable variable = assignment.port().variable();
        if (variable.type().isNumeric()) {
            simulator.channel(List.of(variable)).write(new double[] {assignment.number()}, 0);
        } else {
            simulator.setText(variable, assignment.text());
        }
    }

    /** Takes up the system's step with this index, or the part of it that is given. */
    void begin(Timeline timeline, long index, double start, double length) {
        if (multiple == 1) {
            from = start;
            size = length;
            return;
        }
        long first = index - index % multiple;
        long count = Math.min(multiple, timeline.steps() - first);
        opens = index == first;
        closes = index == first + count - 1;
        from = timeline.time(first);
        size = timeline.elapsed(count);
    }

    void step() {
        if (divisor == 1) {
            askedToStop = !simulator.step(from, size);
            return;
        }
        askedToStop = false;
        for (int i = 0; i < divisor && !askedToStop; i++) {
            askedToStop = !simulator.step(from + size * i / divisor, size / divisor);
        }
    }

    /** The time in s at which it asked to stop, if that lies within its step; else that step's end. */
    double endTime() {
        double said = simulator.endTime().orElse(Double.NaN);
        return said >= from && said < from + size ? said : from + size;
    }

    RunException failure(FmuException cause) {
        boolean couldRetry = cause.isDiscard()
                && !retries
                && capabilities().canSaveState()
                && capabilities().canVaryStep();
        String advice = couldRetry
                ? "; set algorithm.stepTolerance, and a discarded step is tried again in shorter parts"
                : cause.isDiscard() && !retries ? "; try a shorter time.step" : "";
        return new RunException(
                member.name() + " failed at t = " + NumberText.of(from) + " s: " + cause.getMessage() + advice, cause);
    }
}
