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
    private final Participant[] participants;
    private final Wiring wiring;
    private final Timeline timeline;
    private final CallSequence exchange;
    private final CallSequence finish;
    private final LoopSolver loops;
    private final boolean iterate;
    private final List<Participant> steppedInExchange;

    Coupling(List<Participant> members, Wiring wiring, Timeline timeline, Algorithm algorithm, Consumer<String> warn) {
        this.participants = members.toArray(new Participant[0]);
        this.wiring = wiring;
        this.timeline = timeline;
        Plan plan = algorithm.order() == Algorithm.Order.JACOBI
                ? Plan.jacobi(members, wiring)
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

    static void requireRollback(List<Participant> members, String purpose, Algorithm algorithm) {
        for (Participant participant : members) {
            if (!participant.capabilities().canSaveState()) {
                throw new InputException(
                        algorithm.place(),
                        participant.member.name() + " cannot save its state, which rules out " + purpose);
            }
        }
    }

    static void forEach(List<Participant> members, Consumer<Participant> action) {
        for (Participant participant : members) {
            try {
                action.accept(participant);
            } catch (FmuException refusal) {
                throw participant.failure(refusal);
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
        for (Participant participant : participants) {
            participant.begin(timeline, index, timeline.start() + from, size);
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
        forEach(steppedInExchange, participant -> participant.simulator.saveState());
        for (int iteration = 0; iteration < LoopSolver.ITERATIONS; iteration++) {
            exchange.run(timingWeight);
            if (loops.agrees()) {
                return;
            }
            loops.improve(iteration);
            forEach(steppedInExchange, participant -> participant.simulator.restoreState());
        }
        throw new RunException("the loop through " + loops.names() + " does not converge at t = " + NumberText.of(time)
                + " s in " + LoopSolver.ITERATIONS + " iterations");
    }
}
