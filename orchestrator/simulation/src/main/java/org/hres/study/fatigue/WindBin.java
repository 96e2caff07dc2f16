package org.hres.study.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Gamma;
import org.hres.quantity.PhysicalUnit;
import org.hres.scenario.FatigueKeys;
import org.hres.settings.Setting;
import org.hres.weather.synthetic.Turbulence;

/**
 * The winds that one mean wind stands for: those nearer to it than to its neighbours.
 *
 * @param speed m/s
 * @param intensity of the turbulence
 * @param share of the year
 */
record WindBin(double speed, double intensity, double share) {
    /** In m/s: the normal turbulence model gives a lower wind more than half of itself. */
    private static final double LEAST_WIND = 2;

    private static final double MOST_WIND = 100;

    static List<WindBin> read(Setting section) {
        double shape = section.get(FatigueKeys.SHAPE);
        double scale = section.get(FatigueKeys.MEAN_WIND) / Gamma.gamma(1 + 1 / shape);
        WeibullDistribution winds = new WeibullDistribution(null, shape, scale);
        DoubleUnaryOperator deviation = Turbulence.deviation(section.get(FatigueKeys.TURBULENCE));
        double[] speeds = speeds(section.get(FatigueKeys.WINDS));
        List<WindBin> bins = new ArrayList<>();
        int last = speeds.length - 1;
        for (int i = 0; i <= last; i++) {
            double below = i > 0 ? speeds[i] - speeds[i - 1] : speeds[1] - speeds[0];
            double above = i < last ? speeds[i + 1] - speeds[i] : below;
            bins.add(new WindBin(
                    speeds[i],
                    deviation.applyAsDouble(speeds[i]) / speeds[i],
                    winds.probability(speeds[i] - below / 2, speeds[i] + above / 2)));
        }
        return bins;
    }

    private static double[] speeds(Setting given) {
        if (!given.isPresent()) {
            return IntStream.rangeClosed(2, 12).mapToDouble(i -> 2.0 * i).toArray();
        }
        List<Setting> items = given.items();
        if (items.size() < 2) {
            throw given.error("needs two or more winds, such as [6 m/s, 12 m/s, 18 m/s]");
        }
        double[] speeds = new double[items.size()];
        for (int i = 0; i < speeds.length; i++) {
            speeds[i] = items.get(i).quantity(PhysicalUnit.parse("m/s"));
            if (speeds[i] < LEAST_WIND || speeds[i] > MOST_WIND || (i > 0 && speeds[i] <= speeds[i - 1])) {
                throw items.get(i).refuse("but the winds must rise, from at least 2 m/s to at most 100 m/s");
            }
        }
        return speeds;
    }
}
