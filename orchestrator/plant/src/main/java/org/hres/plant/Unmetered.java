package org.hres.plant;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hres.roles.DispatchChannel;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.system.Port;

/** Finds the members that give power which the plant's meter does not see. */
public final class Unmetered {
    private static final String ADVICE =
            "give it role: source, store or generator, or standalone: true if it is no part of the plant";

    private Unmetered() {}

    /** Warns of each, and of any other FMU with no role whose output of power goes nowhere. */
    public static void warn(Plant plant, Consumer<String> warn) {
        for (PlantMember member : plant.members()) {
            String subject = member.place() + ": " + member.name();
            if (isUnmetered(plant, member) && member.standalone()) {
                warn.accept(subject + " is standalone, but a controller counts on its power, which the plant's energies"
                        + " leave out; give it role: source, store or generator instead");
            } else if (isUnmetered(plant, member)) {
                warn.accept(subject + " gives power but has no role, so the plant's energies leave it out; " + ADVICE);
            } else if (member.role() == Role.NONE && !member.standalone() && plant.isMetered()) {
                openPowerOutput(plant, member)
                        .ifPresent(port -> warn.accept(subject + " has no role, so the plant's energies leave "
                                + port.name() + " out; " + ADVICE));
            }
        }
    }

    /** Those that have an output {@code energy} or {@code power}. */
    static List<PlantMember> in(Plant plant) {
        return plant.members().stream()
                .filter(member -> isUnmetered(plant, member))
                .toList();
    }

    /** A member's output of that name, if it is of the right unit. */
    static Optional<Port> output(PlantMember member, RolePort wanted) {
        return member.port(wanted).filter(port -> RoleCheck.fits(port, wanted));
    }

    private static boolean isUnmetered(Plant plant, PlantMember member) {
        boolean hasNoRole = member.role() == Role.NONE || member.role() == Role.AUXILIARY;
        return hasNoRole
                && (output(member, RolePort.ENERGY).isPresent()
                        || output(member, RolePort.POWER).isPresent())
                && (!member.standalone() || offersPowerToAController(plant, member));
    }

    private static boolean offersPowerToAController(Plant plant, PlantMember member) {
        List<String> offers = Stream.of(DispatchChannel.values())
                .map(channel -> channel.available().variable())
                .toList();
        return plant.system().connections().stream()
                .anyMatch(wire -> wire.from().member().equals(member.name())
                        && plant.member(wire.to().member()).role().isController()
                        && offers.contains(wire.to().variable().name()));
    }

    private static Optional<Port> openPowerOutput(Plant plant, PlantMember member) {
        Set<String> connected = plant.system().connections().stream()
                .map(wire -> wire.from().name())
                .collect(Collectors.toSet());
        return member.member().description().variables().values().stream()
                .map(variable -> new Port(member.name(), variable))
                .filter(port -> port.unit().isPresent() && RoleCheck.fits(port, RolePort.POWER))
                .filter(port -> !connected.contains(port.name()))
                .findFirst();
    }
}
