package org.hres.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.input.InputException;
import org.hres.quantity.PhysicalUnit;
import org.hres.roles.RolePort;
import org.hres.settings.Key;
import org.hres.system.Port;

/** Checks that a member has the ports of its role, each of the right kind and unit. */
public final class RoleCheck {
    private RoleCheck() {}

    /** Refuses a member with any fault. */
    public static void require(PlantMember member, Consumer<String> warn) {
        List<String> faults = faults(member);
        if (!faults.isEmpty()) {
            throw new InputException(
                    member.place(),
                    member.name() + " cannot be a " + roleName(member) + ": " + String.join("; ", faults));
        }
        adviseOnCurtailment(member, warn);
    }

    /**
     * Refuses only a member that cannot be metered, and warns of other faults. This is for an FMU that stands in for a
     * built-in type, which may have just some of its variables.
     */
    public static void advise(PlantMember member, Consumer<String> warn) {
        member.role().counter().ifPresent(counter -> {
            Port port = member.member().require(counter.variable(), Port.Use.NUMBER, member.place());
            unitFault(port, counter).ifPresent(fault -> {
                throw new InputException(member.place(), member.name() + " cannot be metered: " + fault);
            });
        });
        List<String> faults = faults(member);
        if (!faults.isEmpty()) {
            warn.accept(member.place() + ": " + member.name() + " is wired only in part as a " + roleName(member) + ": "
                    + String.join("; ", faults));
        }
        adviseOnCurtailment(member, warn);
    }

    /** What a member lacks, or has in a form that the plant cannot use. */
    public static List<String> faults(PlantMember member) {
        List<String> faults = new ArrayList<>();
        for (RolePort wanted : member.role().required()) {
            member.port(wanted)
                    .ifPresentOrElse(
                            port -> fault(port, wanted).ifPresent(faults::add),
                            () -> faults.add("it has no " + Key.literal(wanted.kind()) + " " + wanted.variable()));
        }
        for (RolePort wanted : member.role().optional()) {
            member.port(wanted).flatMap(port -> fault(port, wanted)).ifPresent(faults::add);
        }
        return faults;
    }

    /** Whether a port is numeric, and of the kind and unit that are wanted. */
    static boolean fits(Port port, RolePort wanted) {
        return fault(port, wanted).isEmpty();
    }

    private static Optional<String> fault(Port port, RolePort wanted) {
        Causality causality = port.variable().causality();
        boolean rightKind =
                switch (wanted.kind()) {
                    case INPUT -> causality == Causality.INPUT;
                    case OUTPUT -> causality == Causality.OUTPUT;
                    case PARAMETER -> true;
                };
        if (!rightKind) {
            return Optional.of(wanted.variable() + " is not an " + Key.literal(wanted.kind()));
        }
        return port.variable().type().isNumeric()
                ? unitFault(port, wanted)
                : Optional.of(wanted.variable() + " is not a number");
    }

    /** A variable with no unit is taken as SI. */
    private static Optional<String> unitFault(Port port, RolePort wanted) {
        return port.unit().filter(unit -> !unit.symbol().equals(wanted.unit())).flatMap(unit -> {
            PhysicalUnit needed = wanted.unit().isEmpty() ? PhysicalUnit.ONE : PhysicalUnit.parse(wanted.unit());
            return unit.isCompatible(needed)
                    ? Optional.empty()
                    : Optional.of(wanted.variable() + " is in " + unit.symbol() + ", but must be " + needed.kind());
        });
    }

    private static void adviseOnCurtailment(PlantMember member, Consumer<String> warn) {
        if (member.hidesCurtailment()) {
            warn.accept(member.place() + ": " + member.name() + " has no output availableEnergy, so the summary gives"
                    + " no curtailed energy, and plant.curtailedPower leaves its part out");
        }
    }

    private static String roleName(PlantMember member) {
        return Key.literal(member.role());
    }
}
