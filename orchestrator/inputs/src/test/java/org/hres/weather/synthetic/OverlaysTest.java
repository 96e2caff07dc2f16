package org.hres.weather.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.weather.synthetic.GeneratorsTest.keys;
import static org.hres.weather.synthetic.GeneratorsTest.means;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.hres.series.Interpolation;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.junit.jupiter.api.Test;

class OverlaysTest {
    private static final DrawSettings RUN = new DrawSettings(0.05, 7, 0);

    @Test
    void eachTenMinutesKeepTheirMeanAndHaveTheIntensityOfTheirCategory() {
        Signal measured = new Samples(new double[] {0, 600}, new double[] {10, 15}, Interpolation.HOLD);
        double[] wind = means(new Turbulence(keys("category: B"), 90).over(measured, RUN), 0.05, 24_000);
        assertThat(StatUtils.mean(wind, 0, 12_000)).isCloseTo(10, within(1e-4));
        assertThat(StatUtils.mean(wind, 12_000, 12_000)).isCloseTo(15, within(1e-4));
        assertThat(Math.sqrt(StatUtils.variance(wind, 0, 12_000))).isCloseTo(1.834, withinPercentage(0.5));
        assertThat(Math.sqrt(StatUtils.variance(wind, 12_000, 12_000))).isCloseTo(2.359, withinPercentage(0.5));
    }

    @Test
    void turbulenceHasTheKaimalSpectrumAndNoJumpBetweenPeriods() {
        Signal signal = new Turbulence(keys("intensity: 12 %"), 90).over(Signal.constant(10), RUN);
        double[] wind = means(signal, 0.05, 12_000);
        double scale = 340.2 / 10;
        // Ten minutes cannot hold the slowest eddies, whose variance is spread over the others.
        double resolved = Math.pow(1 + 6 * scale / 1200, -2.0 / 3) - Math.pow(1 + 6 * scale * 4096 / 600, -2.0 / 3);
        for (int harmonic : new int[] {2, 10, 60, 300, 600}) {
            double cosine = 0;
            double sine = 0;
            for (int i = 0; i < wind.length; i++) {
                cosine += wind[i] * Math.cos(2 * Math.PI * harmonic * i / wind.length) / wind.length;
                sine += wind[i] * Math.sin(2 * Math.PI * harmonic * i / wind.length) / wind.length;
            }
            double kaimal = 4 * 1.2 * 1.2 * scale / Math.pow(1 + 6 * harmonic / 600.0 * scale, 5.0 / 3);
            assertThat(2 * 600 * (cosine * cosine + sine * sine)).isCloseTo(kaimal / resolved, withinPercentage(5));
        }
        assertThat(signal.mean(600, 600)).isCloseTo(signal.mean(599.9999, 599.9999), within(0.01));
    }

    @Test
    void longStepsSeeTheVarianceThatTheirAveragingLeaves() {
        Turbulence turbulence = new Turbulence(keys("intensity: 12 %"), 90);
        double[] fine = means(turbulence.over(Signal.constant(10), RUN), 20, 300);
        double[] coarse = means(turbulence.over(Signal.constant(10), new DrawSettings(20, 7, 0)), 20, 300);
        assertThat(StatUtils.variance(coarse)).isCloseTo(StatUtils.variance(fine), withinPercentage(5));
    }

    @Test
    void theGustFollowsTheStandard() {
        Signal wind = new Gust(keys("at: 20, category: B, rotorDiameter: 126"), 90).over(Signal.constant(11.4), RUN);
        double amplitude = 3.3 * 0.14 * (0.75 * 11.4 + 5.6) / (1 + 0.1 * 126 / 42);
        for (double t = 0; t < 10.5; t += 0.25) {
            double shape = Math.sin(3 * Math.PI * t / 10.5) * (1 - Math.cos(2 * Math.PI * t / 10.5));
            assertThat(wind.mean(20 + t, 20 + t)).isCloseTo(11.4 - 0.37 * amplitude * shape, within(1e-9));
        }
        assertThat(wind.mean(30.5, 31)).isEqualTo(11.4);
        assertThat(StatUtils.mean(means(wind, 0.4, 100))).isCloseTo(wind.mean(0, 40), within(1e-12));
    }

    @Test
    void aCloudTakesTheAreaOfItsTrapezium() {
        Signal sun = Clouds.read(keys("clouds: {at: 10, duration: 20, depth: 75 %, edge: 4}"))
                .over(Signal.constant(800), RUN);
        assertThat(sun.mean(15, 25)).isEqualTo(200);
        assertThat(sun.mean(0, 100)).isCloseTo(800 - 600 * 16 / 100.0, within(1e-9));
    }

    @Test
    void randomCloudsCoverTheirShareOfTheTime() {
        Signal sun = Clouds.read(keys("randomClouds: {cover: 30 %, duration: 2 min, depth: 1, edge: 0}"))
                .over(Signal.constant(1), RUN);
        assertThat(sun.mean(0, 1e7)).isCloseTo(0.7, within(0.01));
        assertThat(Arrays.stream(means(sun, 1, 10_000))).contains(0.0, 1.0);
    }
}
