package org.hres.models.wind.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RingWindsTest {
    private static final Ring[] RINGS = Ring.of(1.5 / 63);
    private static final RingStatistics STATISTICS = new RingStatistics(RINGS, 63, 90);
    private static final SteadyField UNIFORM = new SteadyField(0, 1, 0, 0, 0);

    /** The expected values are a separate program's integrals of the same spectrum. Order −1 is beyond the hub. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.751, 0.681, 0.645, 0.944, 0.973, 0.893, 3.07",
        "-1, 0.302, 0.356, 0.366, 0.82, 0.92, 0.68, 1.29",
        "3, 0.129, 0.188, 0.206, 0.51, 0.70, 0.24, 0.495",
        "9, 0.041, 0.070, 0.084, 0.20, 0.36, 0.02, 0.232",
        "18, 0.019, 0.033, 0.042, 0.08, 0.18, 0, 0.142"
    })
    void statisticsFollowFromTheStandardsSpectrum(
            int order, double inner, double middle, double outer, double r12, double r23, double r13, double lag) {
        RingStatistics.Term term = order < 0
                ? STATISTICS.meanBeyondHub()
                : order == 0 ? STATISTICS.mean() : STATISTICS.harmonic(order / 3);
        double[][] c = term.covariance();
        assertThat(new double[] {Math.sqrt(c[0][0]), Math.sqrt(c[1][1]), Math.sqrt(c[2][2])})
                .containsExactly(new double[] {inner, middle, outer}, within(0.003));
        assertThat(new double[] {correlation(c, 0, 1), correlation(c, 1, 2), correlation(c, 0, 2)})
                .containsExactly(new double[] {r12, r23, r13}, within(0.02));
        assertThat(term.lag() / 63).isCloseTo(lag, withinPercentage(2));
    }

    @Test
    void aSeriesHasItsCovarianceAndTheCorrelationOfTwoLags() {
        double[][] wanted = {{4, 1, 0}, {1, 1, 0.5}, {0, 0.5, 1}};
        RingSeries series = new RingSeries(wanted, NoiseFilter.twoLags(10, 4), 7, 0);
        int samples = 200_000;
        double[] sums = new double[6];
        double[] outer = new double[samples];
        for (int i = 0; i < samples; i++) {
            series.moveTo(i * 10.0 / 3);
            outer[i] = series.outer();
            sums[0] += series.inner() * series.inner() / samples;
            sums[1] += series.inner() * series.middle() / samples;
            sums[2] += series.middle() * outer[i] / samples;
            sums[3] += outer[i] * outer[i] / samples;
            sums[4] += Math.pow(outer[i], 4) / samples;
            sums[5] += i < 6 ? 0 : outer[i] * outer[i - 6] / samples;
        }
        assertThat(sums[0]).isCloseTo(4, withinPercentage(3));
        assertThat(sums[1]).isCloseTo(1, withinPercentage(4));
        assertThat(sums[2]).isCloseTo(0.5, withinPercentage(4));
        assertThat(sums[3]).isCloseTo(1, withinPercentage(3));
        assertThat(sums[4]).as("a normal fourth moment").isCloseTo(3, withinPercentage(7));
        assertThat(sums[5]).as("(1 + t/τ) exp(−t/τ) at 2 τ").isCloseTo(3 * Math.exp(-2), within(0.02));
    }

    /** Two points of a disc are s diameters apart with a density of 16 s (acos s − s √(1 − s²))/π. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.1, 0.33})
    void theMeanOverTheRotorHasTheStandardsSpectrumUpToATowersFrequency(double hertz) {
        double wind = 16;
        double coherence = 0;
        for (double s = 0.0005; s < 1; s += 0.001) {
            double density = 16 * s * (Math.acos(s) - s * Math.sqrt(1 - s * s)) / Math.PI;
            coherence += 0.001 * density * Math.exp(-12 * 126 * s * Math.hypot(hertz / wind, 0.12 / 340.2));
        }
        double kaimal = 4 * 0.15 * 0.15 * (340.2 / wind) / Math.pow(1 + 6 * hertz * 340.2 / wind, 5.0 / 3);
        RingWinds winds = turbulent(3);
        int windows = 500;
        int samples = 400;
        double interval = 1 / (20 * hertz);
        double density = 0;
        for (int window = 0; window < windows; window++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < samples; i++) {
                winds.average(wind * interval * (window * samples / 2 + i));
                double value = winds.overRotor(winds.inner(), winds.middle(), winds.outer()) - 1;
                double weighted = value * Math.pow(Math.sin(Math.PI * i / samples), 2);
                real += weighted * Math.cos(2 * Math.PI * i / 20);
                imaginary += weighted * Math.sin(2 * Math.PI * i / 20);
            }
            density += 2 * interval * (real * real + imaginary * imaginary) / (0.375 * samples * windows);
        }
        assertThat(density).isCloseTo(kaimal * coherence, withinPercentage(15));
    }

    @Property(seed = "2", tries = 20)
    void theWindDoesNotDependOnWhatWasAskedBefore(
            @ForAll int seed, @ForAll @Size(min = 2, max = 9) List<@DoubleRange(min = -50, max = 3000) Double> places) {
        RingWinds used = turbulent(seed);
        places.forEach(place -> used.sample(place, 1));
        RingWinds fresh = turbulent(seed);
        RingWinds other = turbulent(seed + 1);
        for (RingWinds winds : List.of(used, fresh, other)) {
            winds.sample(places.get(0), 2);
        }
        assertThat(used.outer()).isEqualTo(fresh.outer()).isNotEqualTo(other.outer());
    }

    /** For a wind that is linear in height, three blades feel nothing; a square of it has the mean r²/2. */
    @Test
    void shearLowersTheMeanAsTheSeriesOfThePowerLawSays() {
        double[] linear = new SteadyField(1, 2, 0, 0, 0).series(RINGS[2]);
        assertThat(linear).containsExactly(new double[] {1, 0, 0, 0, 0, 0, 0}, within(1e-12));
        double[] cubic = new SteadyField(3, 2, 0, 0, 0).series(new Ring(0.999, 1.001, 1));
        assertThat(cubic).containsExactly(new double[] {1 + 3.0 / 8, 1.0 / 32, 0, 0, 0, 0, 0}, within(1e-5));
    }

    @Test
    void theTowerSlowsTheWindWhileABladePointsDown() {
        RingWinds winds = new RingWinds(RINGS, new SteadyField(0, 90.0 / 63, 2.3 / 63, -5.0 / 63, 0), null);
        winds.sample(0, Math.PI);
        double passing = winds.inner();
        winds.sample(0, 0);
        assertThat(winds.inner()).isCloseTo(1, within(0.02));
        assertThat(passing).as("a third of the deficit (2.3/5)²").isCloseTo(1 - 0.0705, within(0.015));
    }

    private static RingWinds turbulent(int seed) {
        return new RingWinds(RINGS, UNIFORM, new RingWinds.Turbulence(STATISTICS, 0.15, seed, false));
    }

    private static double correlation(double[][] covariance, int i, int j) {
        return covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
    }
}
