package org.hres.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private static final double KILOWATT_HOUR = 3.6e6;
    private static final Map<String, Object> TEN_HOURS = Map.of("start", 100, "end", 36_100);
    private static final Map<String, Object> ENERGIES = Map.of(
            "wind", 600, "pv", 100, "generator", 50, "imported", 250, "curtailed", 300, "load", 400, "unserved", 4);

    @Test
    void figuresMatchAWorkedExample() {
        Map<String, Double> figures = figures(Map.of(
                "farm",
                        part(
                                "WindTurbine",
                                Map.of("count", 2, "ratedPower", 100e3, "windEnergy", 1500 * KILOWATT_HOUR)),
                "own", part("WindTurbine", Map.of("ratedPower", 100e3, "windEnergy", 500 * KILOWATT_HOUR)),
                "roof", part("PvArray", Map.of("ratedPower", 40e3, "solarEnergy", 720 * KILOWATT_HOUR)),
                "small", part("Storage", Map.of("capacity", 1, "equivalentCycles", 10, "lossEnergy", 0)),
                "large",
                        part(
                                "Storage",
                                Map.of("capacity", 3, "equivalentCycles", 2, "lossEnergy", 20 * KILOWATT_HOUR))));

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
    void aFigureIsLeftOutIfAComponentLacksWhatItNeeds() {
        Map<String, Object> components = Map.of(
                "ours", part("WindTurbine", Map.of("ratedPower", 100e3, "windEnergy", 1e12)),
                "theirs", part("WindTurbine", Map.of()));
        assertThat(figures(components)).containsOnlyKeys("curtailedShare", "unservedShare", "renewableShare");
    }

    @Test
    void aStandaloneComponentIsNotCounted() {
        Map<String, Object> rating = Map.of("ratedPower", 100e3);
        Map<String, Object> components = Map.of(
                "ours", part("WindTurbine", rating),
                "apart", Map.of("type", "WindTurbine", "standalone", true, "final", rating));
        assertThat(figures(components).get("windCapacityFactor")).isCloseTo(0.6, within(1e-12));
    }

    private static Map<String, Double> figures(Map<String, Object> components) {
        return PlantRatios.of(Map.of("time", TEN_HOURS, "energyKWh", ENERGIES, "components", components));
    }

    private static Map<String, Object> part(String type, Map<String, Object> last) {
        return Map.of("type", type, "final", last);
    }
}
