package org.hres.master;

import java.util.List;
import java.util.function.Consumer;
import org.hres.fmi.importer.FmuException;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.system.Algorithm;
import org.hres.system.Timeline;

/** Takes one coupled step of all members: feeds, exchange, loops, and the steps themselves. */
final class Coupling {
    private final RunningMember[] members;
    private final Wiring wiring;
    private final Timeline timeline;
    private final CallSequence exchange;
    private final CallSequence finish;
    private final LoopSolver loops;
    private final boolean iterate;
    private final List<RunningMember> steppedInExchange;

    Coupling(
            List<RunningMember> members, Wiring wiring, Timeline timeline, Algorithm algorithm, Consumer<String> warn) {
        this.members = members.toArray(new RunningMember[0]);
        this.wiring = wiring;
        this.timeline = timeline;
        StepPlan plan = algorithm.order() == Algorithm.Order.JACOBI
                ? StepPlan.jacobi(members, wiring)
                : DependencyOrder.forStep(members, wiring);
        exchange = new CallSequence(plan.exchange(), wiring);
        finish = new CallSequence(plan.finish(), wiring);
        loops = new LoopSolver(plan.assumed(), wiring.values);
        iterate = algorithm.iterateLoops() && !plan.assumed().isEmpty();
        steppedInExchange = plan.exchange().stream()
                .filter(call -> call instanceof Call.Step)
                .map(call -> call.target)
                .toList();
        if (iterate) {
            requireRollback(steppedInExchange, "iterating loops", algorithm);
        } else {
            for (String loop : plan.algebraicLoops()) {
                warn.accept("the algebraic loop " + loop + " lags by one step; set algorithm.iterateLoops to solve it");
            }
        }
    }

    static void requireRollback(List<RunningMember> members, String purpose, Algorithm algorithm) {
        for (RunningMember running : members) {
            if (!running.capabilities().canSaveState()) {
                throw new InputException(
                        algorithm.place(),
                        running.member.name() + " cannot save its state, which rules out " + purpose);
            }
        }
    }

    static void forEach(List<RunningMember> members, Consumer<RunningMember> action) {
        for (RunningMember running : members) {
            try {
                action.accept(running);
            } catch (FmuException refusal) {
                throw running.failure(refusal);
            }
        }
    }

    /**
     * Passes the values for all or part of the step with an index.
     *
     * @param from the time since the run's start, in s; likewise {@code to}
     * @param size their difference, without its rounding
     */
    void exchange(long index, double from, double to, double size, int timingWeight) {
        for (RunningMember running : members) {
            running.begin(timeline, index, timeline.start() + from, size);
        }
        wiring.sampleFeeds(from, to);
        loops.assumeLatest();
        if (iterate) {
            solveLoops(timeline.start() + from, timingWeight);
        } else {
            exchange.run(timingWeight);
        }
    }

    /** Steps the members that the exchange did not. */
    void finish(int timingWeight) {
        finish.run(timingWeight);
    }

    private void solveLoops(double time, int timingWeight) {
        forEach(steppedInExchange, running -> running.simulator.saveState());
        for (int iteration = 0; iteration < LoopSolver.ITERATIONS; iteration++) {
            exchange.run(timingWeight);
            if (loops.agrees()) {
                return;
            }
            loops.improve(iteration);
            forEach(steppedInExchange, running -> running.simulator.restoreState());
        }
        throw new RunException("the loop through " + loops.names() + " does not converge at t = " + NumberText.of(time)
                + " s in " + LoopSolver.ITERATIONS + " iterations");
    }
}
