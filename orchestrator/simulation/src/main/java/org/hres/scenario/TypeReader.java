package org.hres.scenario;

import java.util.Optional;
import java.util.function.Consumer;
import org.hres.fmi.importer.ModelDescription;
import org.hres.input.Faults;
import org.hres.input.Suggestions;
import org.hres.plant.PlantMember;
import org.hres.plant.RoleCheck;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.system.BuiltIn;

/** Reads what a component is in the plant, from its {@code type}, {@code role} and {@code standalone}. */
final class TypeReader {
    /** The roles that a user's own FMU can take. */
    enum OwnRole {
        SOURCE,
        STORE,
        GENERATOR
    }

    static final Key<String> TYPE =
            Key.text("type", "The built-in type; beside fmu, the type that your FMU is wired as");
    static final Key<OwnRole> ROLE =
            Key.choice("role", OwnRole.class, "Beside fmu: puts your FMU into the plant, if it has that role's ports");
    static final Key<Boolean> STANDALONE = Key.flag(
                    "standalone", "Whether it is left out of the plant's wiring and metering")
            .orElse("false");

    private TypeReader() {}

    /** The built-in type that a component names. */
    static Optional<String> builtIn(Setting component) {
        return component.has(TYPE) ? Optional.of(component.at(TYPE).oneOf(BuiltIn.types())) : Optional.empty();
    }

    /** A component with the type that its user seems to mean, so that its other keys can be checked in the same round. */
    static Setting asMeant(Setting component, Faults faults) {
        Setting type = component.at(TYPE);
        return faults.check(() -> builtIn(component)) || !type.isScalar()
                ? component
                : Suggestions.meant(type.text(), BuiltIn.types())
                        .map(meant -> component.with(TYPE.name(), meant, type.place()))
                        .orElse(component);
    }

    /** A role changes nothing for an FMU whose own type has it already. */
    static PlantType read(Setting component, ModelDescription fmu) {
        PlantType own = builtIn(component).map(PlantTypes::ofComponent).orElseGet(() -> PlantMember.typeOf(fmu));
        if (!component.has(ROLE)) {
            return own;
        }
        PlantType given =
                switch (component.get(ROLE)) {
                    case SOURCE -> PlantTypes.OWN_SOURCE;
                    case STORE -> PlantTypes.OWN_STORE;
                    case GENERATOR -> PlantTypes.OWN_GENERATOR;
                };
        if (component.get(STANDALONE)) {
            throw component.at(ROLE).error("puts it into the plant, but standalone leaves it out; remove one of them");
        }
        if (component.has(TYPE) && own.role() != given.role()) {
            throw component.at(ROLE).refuse("which is not the role of a " + own.name() + "; remove role, or type");
        }
        return own.role() == given.role() ? own : given;
    }

    /** Checks a member's ports against its role. */
    static void check(Setting component, PlantMember member, Consumer<String> warn) {
        if (component.has(ROLE)) {
            RoleCheck.require(member, warn);
        } else if (!(member.member().source() instanceof BuiltIn)) {
            RoleCheck.advise(member, warn);
        }
    }
}
