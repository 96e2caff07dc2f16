package org.hres.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.InputException;
import org.hres.system.Assignment;
import org.hres.system.Member;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** Brings all members to a consistent start. What an FMU refuses here is bad input, not a failed run. */
final class Initialisation {
    /** A start may depend on any input, so values are passed around until they rest. */
    private static final int SWEEPS = LoopSolver.ITERATIONS + 10;

    private static final double AT_REST = 1e-12;

    private Initialisation() {}

    static void run(WiredSystem system, List<Participant> participants, Wiring wiring, Consumer<String> warn) {
        Timeline timeline = system.timeline();
        for (Participant participant : participants) {
            participant.begin(timeline, 0, timeline.start(), timeline.step());
            participant.closes = true;
            asInput(participant, () -> {
                assign(participant, false);
                participant.simulator.enterInitialization(
                        timeline.start(),
                        timeline.time(timeline.steps()),
                        system.algorithm().solverTolerance());
                assign(participant, true);
            });
        }
        wiring.sampleFeeds(0, timeline.elapsed(1));
        Plan plan = DependencyOrder.forInitialisation(participants, wiring);
        if (!settle(plan, wiring, system.algorithm().iterateLoops())) {
            warn.accept("the connected values do not come to rest in initialisation, so the start is not consistent");
        }
        for (Participant participant : participants) {
            asInput(participant, participant.simulator::exitInitialization);
        }
        runAll(Plan.readAll(participants, wiring), wiring);
    }

    private static boolean settle(Plan plan, Wiring wiring, boolean iterateLoops) {
        double[] values = wiring.values;
        LoopSolver loops = new LoopSolver(plan.assumed(), values);
        // A first guess from the FMU itself is in range, where zero might not be.
        runAll(
                plan.assumed().stream()
                        .<Call>map(output -> new Call.Read(output.owner, List.of(output), false))
                        .toList(),
                wiring);
        loops.assumeLatest();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double[] before = Arrays.copyOf(values, values.length);
            runAll(plan.exchange(), wiring);
            runAll(plan.finish(), wiring);
            if (wiring.outputs.isEmpty() || (sweep > 0 && loops.agrees() && isAtRest(wiring, before))) {
                return true;
            }
            if (!iterateLoops) {
                loops.assumeLatest();
            } else if (sweep == 0 || !loops.agrees()) {
                loops.improve(sweep);
            }
        }
        return false;
    }

    private static boolean isAtRest(Wiring wiring, double[] before) {
        for (Wiring.Output output : wiring.outputs) {
            double now = wiring.values[output.slot];
            if (Math.abs(now - before[output.slot]) > AT_REST * Math.max(1, Math.abs(now))) {
                return false;
            }
        }
        return true;
    }

    private static void runAll(List<Call> calls, Wiring wiring) {
        for (Call call : calls) {
            asInput(call.target, () -> call.run(wiring.values));
        }
    }

    /** FMI 2 takes inputs only in initialisation mode, and some parameters only before it. */
    private static void assign(Participant participant, boolean inputs) {
        for (Assignment assignment : participant.member.parameters()) {
            if ((assignment.port().variable().causality() == ModelVariable.Causality.INPUT) == inputs) {
                participant.assign(assignment);
            }
        }
    }

    private static void asInput(Participant participant, Runnable action) {
        try {
            action.run();
        } catch (FmuException refusal) {
            Member member = participant.member;
            String message = String.valueOf(refusal.getMessage());
            throw new InputException(placeOf(member, message), member.name() + ": " + message, refusal);
        }
    }

    /** The line of a parameter that the FMU's message names, or else the member's. */
    private static String placeOf(Member member, String message) {
        String place = member.place();
        for (Assignment assignment : member.parameters()) {
            String name = assignment.port().variable().name();
            if (Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                    .matcher(message)
                    .find()) {
                place = assignment.place();
            }
        }
        return place;
    }
}
