package org.hres.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hres.input.InputException;
import org.hres.roles.PlantTypes;
import org.hres.roles.RolePort;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;

/** Makes many members look like one to what commands or sums them, through a tree of Junction FMUs. */
final class Junctions {
    private static final BuiltIn JUNCTION = new BuiltIn("Junction");
    private static final String MEMBERS = "members";

    private final Draft draft;
    private final FmuLibrary library;
    private final PlantMember owner;
    private int count;

    /** The Junctions are named after their owner, and take its step. */
    Junctions(Draft draft, FmuLibrary library, PlantMember owner) {
        this.draft = draft;
        this.library = library;
        this.owner = owner;
    }

    PortBundle join(List<PortBundle> members) {
        return join(members, junction -> List.of());
    }

    /** Joins members under Junctions that each get some parameters. A lone member needs none. */
    PortBundle join(List<PortBundle> members, Function<Member, List<Assignment>> parameters) {
        if (members.size() < 2) {
            return members.isEmpty() ? PortBundle.NONE : members.get(0);
        }
        Member sample = next();
        List<Assignment> given = parameters.apply(sample);
        given.forEach(Junctions::requireFree);
        if (draft.topology().joinsInPairs() || given.stream().anyMatch(Junctions::choosesTimeScale)) {
            return chain(members, parameters);
        }
        int most = (int) sample.port(MEMBERS).orElseThrow().variable().maximum();
        if (members.size() <= most) {
            return add(members, parameters);
        }
        int branches = (members.size() + most - 1) / most;
        List<PortBundle> joined = new ArrayList<>();
        for (int i = 0; i < branches; i++) {
            joined.add(join(
                    members.subList(i * members.size() / branches, (i + 1) * members.size() / branches), parameters));
        }
        return join(joined, parameters);
    }

    /** Joins groups. A Junction turns a limit and a demand into a schedule, so even a lone group needs one. */
    PortBundle joinGroups(List<PortBundle> groups) {
        List<PortBundle> members = new ArrayList<>(groups);
        if (groups.size() == 1 || draft.topology().joinsInPairs()) {
            members.add(PortBundle.NONE);
        }
        return join(members);
    }

    /** Each member is number 1 of a Junction, whose number 2 is all that follow it: a cascade of filters needs that. */
    private PortBundle chain(List<PortBundle> members, Function<Member, List<Assignment>> parameters) {
        PortBundle joined = members.get(members.size() - 1);
        for (int i = members.size() - 2; i >= 0; i--) {
            joined = add(List.of(members.get(i), joined), parameters);
        }
        return joined;
    }

    private PortBundle add(List<PortBundle> members, Function<Member, List<Assignment>> parameters) {
        Member bare = next();
        count++;
        PlantMember junction =
                new PlantMember(bare.withParameters(parameters.apply(bare)), PlantTypes.INNER_JUNCTION, false);
        draft.add(junction);
        if (members.size() > 2) {
            draft.setByDefault(junction, MEMBERS, members.size());
        }
        double capacity = 0;
        for (int k = 0; k < members.size(); k++) {
            draft.setByDefault(
                    junction,
                    RolePort.CAPACITY.variable() + (k + 1),
                    members.get(k).capacity());
            capacity += members.get(k).capacity();
        }
        PortBundle joined = new PortBundle(Map.of(), capacity);
        for (Line line : Line.values()) {
            String name = draft.topology().onJunction(line);
            for (int k = 0; k < members.size(); k++) {
                members.get(k).connect(draft, line, bare.port(name + (k + 1)));
            }
            if (members.stream().anyMatch(member -> uses(member, line))) {
                joined = joined.with(line, bare.port(name));
            }
        }
        return joined;
    }

    private Member next() {
        String name = owner.name() + "Junction" + (count + 1);
        return new Member(
                name,
                JUNCTION,
                library.get(JUNCTION, name, owner.place()).description(),
                owner.member().pace(),
                owner.place());
    }

    /** A member that takes a schedule is a source and a store in one. */
    private static boolean uses(PortBundle member, Line line) {
        boolean isGroup = member.port(Line.SCHEDULE).isPresent();
        return member.port(line).isPresent()
                || (isGroup && (Line.OF_SOURCE.contains(line) || Line.OF_STORE.contains(line)));
    }

    private static void requireFree(Assignment given) {
        if (given.port().variable().name().equals(MEMBERS)) {
            throw new InputException(given.place(), "junction.members cannot be set: the plant's wiring counts them");
        }
    }

    private static boolean choosesTimeScale(Assignment given) {
        Long item = given.port().variable().items().get("timeScale");
        return item != null && item.doubleValue() == given.number();
    }
}
