package org.hres.models.wind.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the NREL 5 MW turbine, whose modal masses and frequencies were worked out by a separate program. */
class StructureTest {
    private static final double INERTIA = 38_677_056;
    private static final double UNIT = INERTIA / (63 * 63);
    private static final double TWIST = 0.16823;
    private static final double TOP_MASS = 349_390;
    private static final Masses MASSES = new Masses(INERTIA, 534.116, 97, 0, 0);
    private static final Shaft SHAFT = new Shaft(8.67637e8, 6.215e6);

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.3253, 0.6974, 1.7354, 3.7669",
        "12.1, 0, 0.3256, 0.7491, 1.7426, 3.7834",
        "12.1, 20, 0.3258, 0.7801, 1.6882, 3.4423"
    })
    void modesInStillAirAreThoseOfTheAssumedModeMethod(
            double rpm, double degrees, double tower, double flap, double shaft, double edge) {
        StillAirMode[] modes =
                StillAirMode.of(structure(1, TOP_MASS), MASSES, SHAFT, rpm * Math.PI / 30, Math.toRadians(degrees));
        double[] expected = {tower, flap, shaft, edge};
        for (int i = 0; i < expected.length; i++) {
            assertThat(modes[i].frequency() / (2 * Math.PI)).isCloseTo(expected[i], withinPercentage(0.2));
        }
        assertThat(StillAirMode.ofShaft(modes)).isEqualTo(modes[2]);
    }

    @Test
    void stiffBladesAndTowerLeaveTheModeOfTwoMasses() {
        StillAirMode mode = StillAirMode.ofShaft(StillAirMode.of(structure(1e4, TOP_MASS), MASSES, SHAFT, 0, 0));
        assertThat(mode.frequency()).isCloseTo(SHAFT.naturalFrequency(MASSES), withinPercentage(1e-4));
        assertThat(mode.dampingRatio()).isCloseTo(SHAFT.dampingRatio(MASSES), withinPercentage(1e-3));
    }

    @Property(seed = "1", tries = 100)
    void accelerationsSolveTheEquationsOfMotion(
            @ForAll @DoubleRange(min = -0.3, max = 1.6) double pitch,
            @ForAll @DoubleRange(min = -5, max = 5) double bent,
            @ForAll @DoubleRange(max = 2) double speed) {
        Motion motion = new Motion();
        motion.pitch = pitch;
        motion.speed = speed;
        motion.flap = bent;
        motion.edge = -bent / 5;
        motion.tower = bent / 10;
        Structure structure = structure(1, TOP_MASS);
        structure.accelerate(motion, new AirLoads(), 1e6);
        double s = Math.sin(pitch + TWIST);
        double c = Math.cos(pitch + TWIST);
        double hub = structure.hubAcceleration();
        double f = structure.flapAcceleration();
        double e = structure.edgeAcceleration();
        double x = structure.towerAcceleration();
        double h = 1.04445;
        assertThat(INERTIA * hub + 284_842 * s * f + 379_595 * c * e).isCloseTo(-1e6, within(1e-3));
        assertThat(2774.98 * f + 284_842 * s * hub + h * 6461.9 * c * x)
                .isCloseTo(-(50_094.5 + speed * speed * (4969.2 - 2774.98 * s * s)) * motion.flap, within(1e-3));
        assertThat(4292.34 * e + 379_595 * c * hub - h * 9195.1 * s * x)
                .isCloseTo(-(200_466 + speed * speed * (6204.9 - 4292.34 * c * c)) * motion.edge, within(1e-3));
        assertThat(437_103 * x + h * (6461.9 * c * f - 9195.1 * s * e))
                .isCloseTo(-1_846_600 * motion.tower, within(1e-3));
    }

    @Test
    void refusesATowerTopLighterThanItsBlades() {
        assertThatThrownBy(() -> structure(1, 350)).hasMessageContaining("towerTopMass is less than the blades");
    }

    private static Structure structure(double stiffer, double topMass) {
        Tower tower = new Tower(
                stiffer * hertz(1_846_600, 437_103),
                0.00357,
                topMass,
                90,
                new Tower.Shape(437_103 / TOP_MASS, 1.3, 1.2, 1.67, 1.04445),
                new Tower.Top(0, 0, 0),
                new Tower.Drag(0, 0));
        return new Structure(
                INERTIA,
                63,
                new Blades(
                        mode(stiffer * hertz(50_094.5, 2774.98), 2774.98, 284_842, 6461.9, 4969.2),
                        mode(stiffer * hertz(200_466, 4292.34), 4292.34, 379_595, 9195.1, 6204.9),
                        TWIST,
                        0),
                tower);
    }

    private static BladeMode mode(double frequency, double mass, double toHub, double toTower, double centrifugal) {
        return new BladeMode(
                frequency, 0.00477, mass / UNIT, toHub / (63 * UNIT), toTower / UNIT, centrifugal / mass, 0, 0, 0);
    }

    private static double hertz(double stiffness, double mass) {
        return Math.sqrt(stiffness / mass) / (2 * Math.PI);
    }
}
