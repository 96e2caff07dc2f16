package org.hres.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.plant.Plant;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblyTest {
    private static final String PLANT = """
            time: {duration: 1 h, step: 10 ms}
            weather: {wind: 8 m/s, irradiance: 500 W/m2, temperature: 20 degC}
            components:
              wind: {type: WindTurbine}
              pv: {type: PvArray}
              battery: {type: Storage}
              dispatch: {type: Dispatch}
            """;

    @Test
    void whatTheUserWroteComesBeforeTheWeatherAndThePlantsWiring() {
        Wired wired = Wired.of(
                PLANT,
                "components.wind.inputs.windSpeed=12 m/s",
                "components.battery.parameters.dispatchInterval=5 s",
                "connections=[pv.power -> battery.powerDemand]");

        assertThat(wired.driverOf("wind.windSpeed")).isEqualTo("nothing");
        assertThat(wired.driverOf("pv.irradiance")).isEqualTo("signal");
        assertThat(wired.driverOf("battery.powerDemand")).isEqualTo("pv.power");
        assertThat(wired.driverOf("wind.powerLimit")).isEqualTo("dispatch.windPowerLimit");
        assertThat(wired.plant().member("battery").start(RolePort.DISPATCH_INTERVAL))
                .hasValue(5);
        assertThat(wired.plant().member("dispatch").start(RolePort.DISPATCH_INTERVAL))
                .hasValue(0.01);
    }

    @Test
    void aStandaloneMemberIsNeitherFedNorWired() {
        Wired wired = Wired.of(PLANT, "components.wind.standalone=true");

        assertThat(List.of("wind.windSpeed", "wind.powerLimit", "dispatch.availableWindPower"))
                .map(wired::driverOf)
                .containsOnly("nothing");
        assertThat(wired.warnings()).isEmpty();
    }

    @Test
    void aStandaloneSourceThatTheControllerCountsOnIsWarnedOf() {
        Wired wired = Wired.of(
                PLANT,
                "components.wind.standalone=true",
                "connections=[wind.availablePower -> dispatch.availableWindPower]");

        assertThat(wired.warnings())
                .singleElement()
                .asString()
                .contains("wind is standalone, but a controller counts on its power");
    }

    @Test
    void aHundredSourcesAreTwoLevelsOfEightJunctions() {
        Wired wired = Wired.of(
                PLANT,
                IntStream.range(1, 100)
                        .mapToObj(i -> "components.pv" + i + ".type=PvArray")
                        .toArray(String[]::new));

        assertThat(wired.plant().inRole(Role.INNER_JUNCTION)).hasSize(8);
        for (int i = 1; i < 100; i++) {
            String branch = owner(wired.driverOf("pv" + i + ".powerLimit"));
            String root = owner(wired.driverOf(branch + ".powerLimit"));
            assertThat(wired.driverOf(root + ".powerLimit")).isEqualTo("dispatch.pvPowerLimit");
        }
    }

    @Test
    void generatorsBusPowersAndGroupsUseThePortsThatAreNamedForThem() {
        Wired wired = Wired.of(
                PLANT,
                "components.one.type=Generator",
                "components.two.type=Generator",
                "components.grid.type=Grid",
                "components.north={type: Dispatch, dispatch: dispatch, parameters: {strategy: schedule}}",
                "components.pv.dispatch=north");

        String generators = owner(wired.driverOf("dispatch.minimumGeneratorPower"));
        String bus = owner(wired.driverOf("grid.reactivePower"));
        String groups = owner(wired.driverOf("dispatch.availableOtherPower"));
        assertThat(wired.driverOf(generators + ".minimumGeneratorPower2")).isEqualTo("two.minimumPower");
        assertThat(wired.driverOf("two.powerDemand")).isEqualTo(generators + ".generatorPowerDemand2");
        assertThat(wired.driverOf(bus + ".reactivePower3")).isEqualTo("battery.reactivePower");
        assertThat(wired.driverOf(bus + ".activePower5")).isEqualTo("two.power");
        assertThat(wired.driverOf(groups + ".availablePower1")).isEqualTo("north.groupAvailablePower");
        assertThat(wired.driverOf("dispatch.availableWindPower")).isEqualTo("wind.availablePower");
    }

    @ParameterizedTest
    @CsvSource({"pv, availablePvPower", "wind, availableWindPower", "pv wind, availableOtherPower"})
    void aDcBusIsTheKindOfSourceThatIsOnIt(String sources, String input) {
        Stream<String> onBus = Stream.of(sources.split(" ")).map(name -> "components." + name + ".dcBus=inverter");
        Wired wired = Wired.of(
                PLANT,
                Stream.concat(Stream.of("components.inverter.type=HybridInverter"), onBus)
                        .toArray(String[]::new));

        assertThat(wired.driverOf("dispatch." + input)).isEqualTo("inverter.availablePower");
    }

    @Test
    void onlyADynamicSourceAtALongStepLooksAhead() {
        Plant plant = Wired.of(PLANT, "time.step=1 min").plant();

        assertThat(plant.member("wind")
                        .member()
                        .lookAhead()
                        .orElseThrow()
                        .limit()
                        .name())
                .isEqualTo("wind.powerLimit");
        assertThat(plant.member("pv").member().lookAhead()).isEmpty();
        assertThat(Wired.of(PLANT).plant().member("wind").member().lookAhead()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            components.wind.role=store                              | which is not the role of a WindTurbine
            components.wind.role=sorce                              | did you mean "source"?
            components.wind={type: Storage, role: store, standalone: true} | standalone leaves it out
            components.battery.mounting.tilt=30 deg                 | applies only to a PvArray
            components.dispatch.dcBus=inverter                      | applies only to a source or a store
            components.dispatch.dispatch=dispatch                   | leads in a circle
            """)
    void aKeyThatDoesNotFitItsComponentIsRefused(String override, String message) {
        assertThatThrownBy(() -> Wired.of(PLANT, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theUserCannotCountAJunctionsMembers() {
        assertThatThrownBy(
                        () -> Wired.of(PLANT, "components.shed.type=Storage", "components.dispatch.junction.members=5"))
                .hasMessageContaining("junction.members cannot be set");
    }

    private static String owner(String port) {
        return port.substring(0, port.indexOf('.'));
    }
}
