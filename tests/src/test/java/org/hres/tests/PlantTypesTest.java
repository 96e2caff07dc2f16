package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hres.fmi.importer.Fmu;
import org.hres.plant.PlantMember;
import org.hres.plant.RoleCheck;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.roles.RolePort;
import org.hres.roles.SourceKind;
import org.hres.summary.Energies;
import org.hres.system.BuiltIn;
import org.hres.system.Engine;
import org.hres.system.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the modules declare of their types is true of their FMUs. */
class PlantTypesTest {
    static Stream<String> declared() {
        return PlantTypes.declared().stream().map(PlantType::name);
    }

    @ParameterizedTest
    @MethodSource("declared")
    void aTypeHasItsRolesPortsAndEveryVariableThatItNames(String name) {
        PlantMember member = member(name, PlantTypes.ofComponent(name));
        PlantType type = member.type();
        List<String> named = new ArrayList<>(type.resourceInputs());
        type.weatherInputs().forEach(input -> named.add(input.variable()));
        type.plots().forEach(plot -> named.add(plot.variable()));
        type.sourceKind().flatMap(SourceKind::incidentEnergy).ifPresent(named::add);
        named.addAll(type.defaultsOnDcBus().keySet());
        type.isDynamic(variable -> {
            named.add(variable);
            return OptionalDouble.of(1);
        });

        assertThat(RoleCheck.faults(member)).isEmpty();
        assertThat(member.member().description().variables().keySet()).containsAll(named);
    }

    @Test
    void everyPortIsOneThatARoleListsAndABuiltInTypeOfThatRoleHas() {
        Set<RolePort> found = EnumSet.noneOf(RolePort.class);
        List<PlantMember> members = new ArrayList<>(List.of(member("Dispatch", PlantTypes.GROUP)));
        declared().forEach(name -> members.add(member(name, PlantTypes.ofComponent(name))));
        for (PlantMember member : members) {
            assertThat(RoleCheck.faults(member)).isEmpty();
            Stream.concat(member.role().required().stream(), member.role().optional().stream())
                    .filter(member::has)
                    .forEach(found::add);
        }

        assertThat(found).containsExactly(RolePort.values());
    }

    @Test
    void noSourceTakesAKeyOfTheSummaryThatIsInUse() {
        Stream<String> fixed = Stream.of(Energies.class.getRecordComponents()).map(RecordComponent::getName);

        assertThat(Stream.concat(PlantTypes.sourceKinds().stream().map(SourceKind::energyKey), fixed))
                .doesNotHaveDuplicates();
    }

    private static PlantMember member(String name, PlantType type) {
        BuiltIn source = new BuiltIn(name);
        try (Fmu fmu = source.open(Engine.JVM)) {
            return new PlantMember(
                    new Member(name, source, fmu.description(), Member.Pace.COMMON, "test"), type, false);
        }
    }
}
