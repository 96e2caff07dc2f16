package org.hres.models.wind.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BladeElementMomentumTest {
    private static final double RATIO = 7;
    private static final double ROOT = 0.2;
    private static final double ATTACK = 0.1;

    @Test
    void betzsBladeTakesSixteenTwentySeventhsOfItsAnnulus() {
        BladeElementMomentum.Coefficients best = betz(0, 0, false).at(RATIO, 0);
        assertThat(best.torque() * RATIO).isCloseTo(16.0 / 27 * (1 - ROOT * ROOT), within(1e-6));
        assertThat(best.thrust()).isCloseTo(8.0 / 9 * (1 - ROOT * ROOT), within(1e-6));
    }

    @Test
    void tiltCostsTheCubeOfItsCosine() {
        double tilt = 0.1;
        double level = betz(0, 0, false).at(RATIO, 0).torque();
        double tilted = betz(tilt, 0, false).at(RATIO * Math.cos(tilt), 0).torque() * Math.cos(tilt);
        assertThat(tilted / level).isCloseTo(Math.pow(Math.cos(tilt), 3), withinPercentage(0.2));
    }

    @Property(seed = "3", tries = 100)
    void noRotorBeatsBetz(
            @ForAll @DoubleRange(min = 0.5, max = 20) double ratio,
            @ForAll @DoubleRange(min = -0.1, max = 1.57) double pitch) {
        BladeElementMomentum.Coefficients found = betz(0.09, 0.01, true).at(ratio, pitch);
        assertThat(found.torque() * ratio).isFinite().isLessThan(16.0 / 27);
        assertThat(found.thrust()).isFinite().isLessThan(2);
    }

    /** The blade that slows the wind by a third everywhere, if its wake does not turn. */
    private static BladeElementMomentum betz(double tilt, double drag, boolean losses) {
        List<BladeElement> elements = new ArrayList<>();
        for (int i = 0; i <= 20; i++) {
            double radius = ROOT + (1 - ROOT) * i / 20;
            double inflow = Math.atan(2 / (3 * RATIO * radius));
            double lift = Math.PI * Math.sin(2 * ATTACK);
            double chord = 4 * Math.PI * radius * Math.sin(inflow) * Math.tan(inflow) / (3 * lift);
            elements.add(new BladeElement(
                    radius, radius, 0, chord, inflow - ATTACK, attack -> Math.PI * Math.sin(2 * attack), any -> drag));
        }
        return new BladeElementMomentum(
                elements, 3, 1, tilt, new BladeElementMomentum.Options(losses, losses, losses, false, false));
    }
}
