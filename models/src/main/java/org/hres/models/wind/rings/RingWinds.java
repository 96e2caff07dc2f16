package org.hres.models.wind.rings;

import org.jspecify.annotations.Nullable;

/**
 * The wind that the blades meet on each ring, as a share of the mean wind at the hub:
 * u = u₀ + Σ (aₙ cos nα + bₙ sin nα) for n = 3, 6, … 18, at the azimuth α. Each coefficient is a steady part plus
 * turbulence. An instance keeps its last results, and serves one thread.
 */
public final class RingWinds {
    /** The mean has long lags, and must still reach the tower's frequency. */
    private static final int MEAN_KNOTS = 32;

    private static final int HARMONIC_KNOTS = 4;

    private final Order mean;
    private final Order[] harmonics = new Order[RingStatistics.HARMONICS];
    private final double innerWeight;
    private final double middleWeight;
    private final double outerWeight;
    private final double intensity;

    private double inner;
    private double middle;
    private double outer;

    /**
     * Turbulence on the rings.
     *
     * @param intensity the standard deviation of the wind at a point, over its mean
     * @param beyondHub leaves out what the wind at the hub tells, for a caller who has that
     */
    public record Turbulence(RingStatistics statistics, double intensity, int seed, boolean beyondHub) {}

    /** One order of the series: its steady cosine on each ring, and its random cosine and sine. */
    private static final class Order {
        final double inner;
        final double middle;
        final double outer;

        @Nullable
        RingSeries cosine;

        @Nullable
        RingSeries sine;

        Order(double[][] steady, int index) {
            inner = steady[0][index];
            middle = steady[1][index];
            outer = steady[2][index];
        }
    }

    public RingWinds(Ring[] rings, SteadyField field, @Nullable Turbulence turbulence) {
        innerWeight = rings[0].weight();
        middleWeight = rings[1].weight();
        outerWeight = rings[2].weight();
        double[][] steady = {field.series(rings[0]), field.series(rings[1]), field.series(rings[2])};
        mean = new Order(steady, 0);
        for (int i = 0; i < harmonics.length; i++) {
            harmonics[i] = new Order(steady, i + 1);
        }
        intensity = turbulence == null ? 0 : turbulence.intensity();
        if (turbulence != null) {
            RingStatistics statistics = turbulence.statistics();
            RingStatistics.Term slow = turbulence.beyondHub() ? statistics.meanBeyondHub() : statistics.mean();
            // Two lags would give the mean a third of its amplitude at a tower's frequency.
            NoiseFilter exact = NoiseFilter.of(slow.spectrum(), slow.lag(), MEAN_KNOTS);
            mean.cosine = new RingSeries(slow.covariance(), exact, turbulence.seed(), 0);
            for (int i = 0; i < harmonics.length; i++) {
                RingStatistics.Term term = statistics.harmonic(i + 1);
                NoiseFilter lags = NoiseFilter.twoLags(term.lag(), HARMONIC_KNOTS);
                harmonics[i].cosine = new RingSeries(term.covariance(), lags, turbulence.seed(), 2 * i + 1);
                harmonics[i].sine = new RingSeries(term.covariance(), lags, turbulence.seed(), 2 * i + 2);
            }
        }
    }

    /** Sets each ring to its mean u₀, once a length of wind in m has passed. */
    public void average(double travel) {
        inner = mean.inner;
        middle = mean.middle;
        outer = mean.outer;
        RingSeries series = mean.cosine;
        if (series != null) {
            series.moveTo(travel);
            inner += intensity * series.inner();
            middle += intensity * series.middle();
            outer += intensity * series.outer();
        }
    }

    /** Sets each ring to what the blades meet at an azimuth in rad. */
    public void sample(double travel, double azimuth) {
        average(travel);
        double firstCosine = Math.cos(RingStatistics.BLADES * azimuth);
        double firstSine = Math.sin(RingStatistics.BLADES * azimuth);
        double cosine = firstCosine;
        double sine = firstSine;
        double innerSum = inner;
        double middleSum = middle;
        double outerSum = outer;
        for (Order order : harmonics) {
            innerSum += order.inner * cosine;
            middleSum += order.middle * cosine;
            outerSum += order.outer * cosine;
            RingSeries a = order.cosine;
            RingSeries b = order.sine;
            if (a != null && b != null) {
                a.moveTo(travel);
                b.moveTo(travel);
                double ofA = intensity * cosine;
                double ofB = intensity * sine;
                innerSum += a.inner() * ofA + b.inner() * ofB;
                middleSum += a.middle() * ofA + b.middle() * ofB;
                outerSum += a.outer() * ofA + b.outer() * ofB;
            }
            double next = cosine * firstCosine - sine * firstSine;
            sine = sine * firstCosine + cosine * firstSine;
            cosine = next;
        }
        inner = innerSum;
        middle = middleSum;
        outer = outerSum;
    }

    public double inner() {
        return inner;
    }

    public double middle() {
        return middle;
    }

    public double outer() {
        return outer;
    }

    /** The mean of three values, one a ring, over the rotor's area. */
    public double overRotor(double onInner, double onMiddle, double onOuter) {
        return innerWeight * onInner + middleWeight * onMiddle + outerWeight * onOuter;
    }
}
