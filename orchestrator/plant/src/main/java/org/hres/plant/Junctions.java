package org.hres.plant;

import java.util.List;
import java.util.function.Function;
import org.hres.plant.Offer.Line;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;

/** Makes many members look like one to their Dispatch, through a chain of Junction FMUs. */
final class Junctions {
    private static final BuiltIn JUNCTION = new BuiltIn("Junction");

    private final Draft draft;
    private final FmuLibrary library;
    private final Member dispatch;
    private int count;

    Junctions(Draft draft, FmuLibrary library, Member dispatch) {
        this.draft = draft;
        this.library = library;
        this.dispatch = dispatch;
    }

    Offer join(List<Offer> offers) {
        return join(offers, junction -> List.of());
    }

    /** Each member is number 1 of a Junction, whose number 2 is all that follow it. */
    Offer join(List<Offer> offers, Function<Member, List<Assignment>> parameters) {
        if (offers.isEmpty()) {
            return Offer.NONE;
        }
        Offer joined = offers.get(offers.size() - 1);
        for (int i = offers.size() - 2; i >= 0; i--) {
            joined = pair(offers.get(i), joined, parameters);
        }
        return joined;
    }

    private Offer pair(Offer first, Offer second, Function<Member, List<Assignment>> parameters) {
        String name = dispatch.name() + "Junction" + ++count;
        Member junction = new Member(
                name,
                JUNCTION,
                library.get(JUNCTION, name, dispatch.place()).description(),
                Roles.INNER_JUNCTION,
                List.of(),
                dispatch.pace(),
                dispatch.place());
        draft.add(junction.withParameters(parameters.apply(junction)));
        draft.setByDefault(junction, "capacity1", first.capacity());
        draft.setByDefault(junction, "capacity2", second.capacity());
        for (Line line : Line.values()) {
            first.connect(draft, line, junction.port(line.variable + 1));
            second.connect(draft, line, junction.port(line.variable + 2));
        }
        Line[] lines = first.port(Line.SCHEDULE).isPresent()
                ? Line.values()
                : first.ports().keySet().toArray(new Line[0]);
        return Offer.of(junction, first.capacity() + second.capacity(), lines);
    }
}
