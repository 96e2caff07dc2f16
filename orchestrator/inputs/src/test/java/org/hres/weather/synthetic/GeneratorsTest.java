package org.hres.weather.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
    private static final String WIND = "mean: 5.9, standardDeviation: 3.6";
    private static final String SUN = "mean: 172, standardDeviation: 129";
    private static final DrawSettings HOURLY = new DrawSettings(3600, 1, 0);
    private static final WeibullDistribution PAPERS_WIND = new WeibullDistribution(1.710018, 6.615145);

    static Setting keys(String yaml) {
        return Setting.parse("{" + yaml + "}", "s.yaml", Path.of(""));
    }

    static double[] means(Signal signal, double step, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> signal.mean(i * step, (i + 1) * step))
                .toArray();
    }

    private static void assertFits(double[] sample, RealDistribution distribution) {
        double critical = 1.63 / Math.sqrt(sample.length);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(distribution, sample))
                .as("Kolmogorov-Smirnov distance at the 1 % level")
                .isLessThan(critical);
    }

    private static double correlation(double[] one, double[] other, int lag) {
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(one, one.length - lag), Arrays.copyOfRange(other, lag, other.length));
    }

    @Test
    void theParametersAreThePapers() {
        WeibullWind wind = new WeibullWind(keys(WIND));
        assertThat(wind.shape()).isCloseTo(1.710018, within(1e-6));
        assertThat(wind.scale()).isCloseTo(6.615145, within(1e-6));
        BetaIrradiance sun = new BetaIrradiance(keys(SUN + ", dayAndNight: false"));
        assertThat(sun.alpha()).isCloseTo(1.3000, within(1e-4));
        assertThat(sun.beta()).isCloseTo(6.2581, within(1e-4));
    }

    @Test
    void independentDrawsFitTheirDistributionsAndAreUnrelated() {
        double[] wind = means(new WeibullWind(keys(WIND)).signal(HOURLY), 3600, 50_000);
        double[] sun = means(new BetaIrradiance(keys(SUN + ", dayAndNight: false")).signal(HOURLY), 3600, 50_000);
        assertFits(wind, PAPERS_WIND);
        assertFits(Arrays.stream(sun).map(value -> value / 1000).toArray(), new BetaDistribution(1.3000, 6.2581));
        assertThat(correlation(wind, sun, 0)).isCloseTo(0, within(0.015));
        assertThat(correlation(wind, wind, 1)).isCloseTo(0, within(0.015));
        assertThat(correlation(wind, wind, 256)).isCloseTo(0, within(0.015));
    }

    @Test
    void correlatedWindKeepsItsDistributionAndForgetsExponentially() {
        double[] wind = means(new WeibullWind(keys(WIND + ", correlationTime: 6 h")).signal(HOURLY), 3600, 200_000);
        assertFits(IntStream.range(0, 5000).mapToDouble(i -> wind[40 * i]).toArray(), PAPERS_WIND);
        assertThat(correlation(wind, wind, 1)).isCloseTo(Math.exp(-1 / 6.0), within(0.01));
        assertThat(correlation(wind, wind, 6)).isCloseTo(Math.exp(-1), within(0.025));
        double[] beforeSeams =
                IntStream.range(1, 780).mapToDouble(i -> wind[256 * i - 1]).toArray();
        double[] afterSeams =
                IntStream.range(1, 780).mapToDouble(i -> wind[256 * i]).toArray();
        assertThat(correlation(beforeSeams, afterSeams, 0)).isCloseTo(Math.exp(-1 / 6.0), within(0.04));
    }

    @Test
    void betaIrradianceKeepsTheNightAndTheDaylightStatistics() {
        DrawSettings run = new DrawSettings(900, 2, 0);
        BetaIrradiance generator = new BetaIrradiance(keys(SUN));
        double[] sun = means(generator.signal(run), 900, 96 * 1000);
        double[] clear = means(new SunnyDay(1000, 6 * 3600, 18 * 3600).signal(run), 900, sun.length);
        int[] day = IntStream.range(0, sun.length)
                .filter(i -> i % 96 >= 24 && i % 96 < 72)
                .toArray();
        double[] daylight = Arrays.stream(day).mapToDouble(i -> sun[i]).toArray();
        assertThat(Arrays.stream(sun).filter(value -> value > 0)).hasSize(day.length);
        assertThat(StatUtils.mean(daylight)).isCloseTo(172, withinPercentage(1));
        assertThat(Math.sqrt(StatUtils.variance(daylight))).isCloseTo(129, withinPercentage(1));
        assertFits(
                Arrays.stream(day).mapToDouble(i -> sun[i] / clear[i]).toArray(),
                new BetaDistribution(generator.alpha(), generator.beta()));
        assertThatThrownBy(() -> new BetaIrradiance(keys("mean: 400, standardDeviation: 50")))
                .hasMessageContaining("course of the sun");
    }

    @Test
    void aSunnyDayHasTheEnergyOfHalfASine() {
        Signal day =
                SunnyDay.read(keys("peak: 900, sunrise: 5 h, sunset: 21 h")).signal(new DrawSettings(1, 1, 13 * 3600));
        assertThat(day.mean(0, 0)).isEqualTo(900);
        assertThat(day.mean(8 * 3600, 16 * 3600)).isZero();
        assertThat(day.mean(0, 48 * 3600)).isCloseTo(900 * 2 / Math.PI * 16 / 24, within(1e-9));
    }

    @Test
    void aValueDependsOnTheSeedAndTheTimeAlone() {
        WeibullWind wind = new WeibullWind(keys(WIND + ", correlationTime: 6 h"));
        double inOrder = means(wind.signal(HOURLY), 3600, 1000)[999];
        assertThat(wind.signal(HOURLY).mean(999 * 3600, 1000 * 3600)).isEqualTo(inOrder);
        assertThat(wind.signal(new DrawSettings(3600, 2, 0)).mean(999 * 3600, 1000 * 3600))
                .isNotEqualTo(inOrder);
    }
}
