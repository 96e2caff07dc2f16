package org.hres.master;

import java.util.ArrayList;
import java.util.List;
import org.hres.master.Wiring.Output;

/**
 * The calls of one step, in order.
 *
 * @param exchange passes values along the connections, stepping the members that give none without a step
 * @param finish steps all others
 * @param assumed the outputs that are needed before they are worked out, because they close a loop
 * @param algebraicLoops the loops in which every value follows the one before at once, described for the user
 */
record Plan(List<Call> exchange, List<Call> finish, List<Output> assumed, List<String> algebraicLoops) {
    /** Every member takes the outputs that the step before ended with. */
    static Plan jacobi(List<Participant> participants, Wiring wiring) {
        List<Call> calls = new ArrayList<>();
        for (Participant participant : participants) {
            if (!wiring.inputsOf(participant).isEmpty()) {
                calls.add(new Call.Write(participant, wiring.inputsOf(participant), output -> true));
            }
            calls.add(new Call.Step(participant));
        }
        calls.addAll(readAll(participants, wiring));
        return new Plan(List.of(), calls, List.of(), List.of());
    }

    /** Reads every connected output after a step. */
    static List<Call> readAll(List<Participant> participants, Wiring wiring) {
        List<Call> calls = new ArrayList<>();
        for (Participant participant : participants) {
            if (!wiring.outputsOf(participant).isEmpty()) {
                calls.add(new Call.Read(participant, wiring.outputsOf(participant), true));
            }
        }
        return calls;
    }
}
