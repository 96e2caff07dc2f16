package org.hres.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The values that one figure took in independent draws. A statistic that they are too few for is NaN. */
public final class Sample {
    public static final double CONFIDENCE = 0.95;
    private static final double TAIL = 0.025;

    private final double[] sorted;

    /** Leaves out values that are not finite. */
    public Sample(DoubleStream values) {
        sorted = values.filter(Double::isFinite).sorted().toArray();
    }

    public int count() {
        return sorted.length;
    }

    public boolean varies() {
        return count() > 1 && sorted[0] < sorted[count() - 1];
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    public double standardDeviation() {
        return count() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(sorted));
    }

    /** Half the width of the mean's confidence interval, by Student's t. */
    public double margin() {
        if (count() < 2) {
            return Double.NaN;
        }
        double t = new TDistribution(null, count() - 1).inverseCumulativeProbability(1 - TAIL);
        return t * standardDeviation() / Math.sqrt(count());
    }

    /** The value that a percentage of the draws exceed, on a line between the two nearest: 90 gives P90. */
    public double exceededBy(int percent) {
        if (count() == 0) {
            return Double.NaN;
        }
        double position = (count() - 1.0) * (100 - percent) / 100;
        int below = (int) position;
        int above = Math.min(below + 1, count() - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /**
     * The confidence interval of {@link #exceededBy}, for any distribution: the number of draws below the true value
     * is binomial.
     */
    public List<Double> interval(int percent) {
        BinomialDistribution below = new BinomialDistribution(null, count(), (100 - percent) / 100.0);
        return List.of(
                ranked(below.inverseCumulativeProbability(TAIL)),
                ranked(below.inverseCumulativeProbability(1 - TAIL) + 1));
    }

    /** Its entry in {@code summary.json}. */
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("count", count());
        summary.put("mean", mean());
        summary.put("meanInterval", List.of(mean() - margin(), mean() + margin()));
        summary.put("standardDeviation", standardDeviation());
        summary.put("minimum", ranked(1));
        for (int percent : List.of(90, 50, 10)) {
            summary.put("p" + percent, exceededBy(percent));
            summary.put("p" + percent + "Interval", interval(percent));
        }
        summary.put("maximum", ranked(count()));
        return summary;
    }

    private double ranked(int rank) {
        return rank >= 1 && rank <= count() ? sorted[rank - 1] : Double.NaN;
    }
}
