package org.hres.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class PlantRatiosTest {
    private static final double KILOWATT_HOUR = 3.6e6;
    private static final double TEN_HOURS = 36_000;

    @Test
    void figuresMatchAWorkedExample() {
        Map<String, Double> figures = figures(
                OptionalDouble.of(300),
                member("WindTurbine", Map.of("count", 2.0, "ratedPower", 100e3, "windEnergy", 1500 * KILOWATT_HOUR)),
                member("WindTurbine", Map.of("ratedPower", 100e3, "windEnergy", 500 * KILOWATT_HOUR)),
                member("PvArray", Map.of("ratedPower", 40e3, "solarEnergy", 720 * KILOWATT_HOUR)),
                member("Storage", Map.of("capacity", 1.0, "equivalentCycles", 10.0, "lossEnergy", 0.0)),
                member("store", Map.of("capacity", 3.0, "equivalentCycles", 2.0, "lossEnergy", 20 * KILOWATT_HOUR)));

        Map<String, Double> expected = Map.of(
                "windCapacityFactor", 0.2,
                "pvCapacityFactor", 0.25,
                "curtailedShare", 0.3,
                "unservedShare", 0.01,
                "renewableShare", 0.7,
                "storageCycles", 4.0,
                "plantEfficiency", 0.25);
        assertThat(figures).containsOnlyKeys(expected.keySet());
        expected.forEach((name, value) -> assertThat(figures.get(name)).as(name).isCloseTo(value, within(1e-12)));
    }

    @Test
    void aFigureIsLeftOutIfAMemberLacksWhatItNeeds() {
        MemberSummary ours = member("WindTurbine", Map.of("ratedPower", 100e3, "windEnergy", 1e12));
        MemberSummary theirs = member("WindTurbine", Map.of());

        assertThat(figures(OptionalDouble.of(300), ours, theirs))
                .containsOnlyKeys("curtailedShare", "unservedShare", "renewableShare");
        assertThat(figures(OptionalDouble.empty(), ours, theirs)).containsOnlyKeys("unservedShare", "renewableShare");
    }

    @Test
    void aStandaloneMemberIsNotCounted() {
        MemberSummary ours = member("WindTurbine", Map.of("ratedPower", 100e3));
        MemberSummary apart = new MemberSummary("WindTurbine", true, 1, ours.finalValues());

        assertThat(figures(OptionalDouble.of(300), ours, apart).get("windCapacityFactor"))
                .isCloseTo(0.6, within(1e-12));
    }

    private static Map<String, Double> figures(OptionalDouble curtailed, MemberSummary... members) {
        Energies energy = new Energies(
                Map.of("wind", 600.0, "pv", 100.0), 50, 400, 0, 250, curtailed, 4, 0, 0, OptionalDouble.empty(), 0);
        return PlantRatios.of(TEN_HOURS, energy, List.of(members)).byKey();
    }

    private static MemberSummary member(String type, Map<String, Double> last) {
        return new MemberSummary(type, false, 1, Optional.of(last));
    }
}
