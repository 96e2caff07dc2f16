package org.hres.models.wind.rings;

import java.util.function.DoubleUnaryOperator;
import org.hres.models.numerics.Limits;

/**
 * The turbulence of IEC 61400-1 edition 3, with Kaimal's spectrum and exponential coherence, as a Fourier series round
 * each ring. The idea is that of Sørensen, Hansen and Rosas (2002). Three blades together feel only the orders 0, 3, 6
 * and so on. Variances are over that of the wind at a point, and nothing here depends on the wind's speed.
 */
public final class RingStatistics {
    /** The orders 3 to 18. */
    public static final int HARMONICS = 6;

    public static final int BLADES = 3;

    /** Pairs of points are gathered by the square root of their distance, since the near ones count most. */
    private static final int DISTANCES = 96;

    private static final int STRIPS = 12;
    private static final int ANGLES = 96;

    /** Bands of equal ratio in f L/U, from below the spectrum's knee to far beyond what a rotor feels. */
    private static final int BANDS = 64;

    private static final double LOWEST_BAND = 1e-3;
    private static final double HIGHEST_BAND = 1e4;

    /** ω τ at the median of the spectrum of white noise behind two lags τ: the root of atan x + x/(1 + x²) = π/4. */
    private static final double MEDIAN_OF_TWO_LAGS = 0.44161;

    private final Ring[] rings;
    private final double radius;
    private final double length;

    /** By ring, ring, distance and order: the mean of cos(n Δα) over the pairs of points so far apart. */
    private final double[][][][] pairs = new double[Ring.COUNT][Ring.COUNT][][];

    /** By band and distance. */
    private final double[][] coherences = new double[BANDS][DISTANCES + 1];

    /**
     * One term of the series.
     *
     * @param covariance between the rings
     * @param lag m: white noise behind two such lags, in wind that has passed, has the term's median frequency
     * @param spectrum in proportion to that of its mean over the rotor, by the cycles per m of wind
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Term(double[][] covariance, double lag, DoubleUnaryOperator spectrum) {}

    /** Takes the rotor's radius and the hub's height in m. */
    public RingStatistics(Ring[] rings, double radius, double hubHeight) {
        this.rings = rings.clone();
        this.radius = radius;
        length = 8.1 * Math.min(42, 0.7 * hubHeight);
        double[][] cosines = new double[ANGLES][HARMONICS + 1];
        for (int angle = 0; angle < ANGLES; angle++) {
            for (int order = 0; order <= HARMONICS; order++) {
                cosines[angle][order] = Math.cos(BLADES * order * angle(angle));
            }
        }
        for (int i = 0; i < Ring.COUNT; i++) {
            for (int j = 0; j <= i; j++) {
                pairs[i][j] = gather(rings[i], rings[j], cosines);
                pairs[j][i] = pairs[i][j];
            }
        }
        for (int band = 0; band < BANDS; band++) {
            for (int bin = 0; bin <= DISTANCES; bin++) {
                coherences[band][bin] = coherence(band, 2.0 * bin * bin / (DISTANCES * DISTANCES));
            }
        }
    }

    /** Each ring's mean wind. */
    public Term mean() {
        return term(0, false);
    }

    /** The part of each ring's mean wind that the wind at the hub does not tell. */
    public Term meanBeyondHub() {
        return term(0, true);
    }

    /** The coefficient of the cosine, or of the sine, of the order 3, 6, … for an index of 1, 2, … */
    public Term harmonic(int index) {
        return term(index, false);
    }

    /** The share of a slow change at the hub that a ring has too. */
    public double hubShare(int ring) {
        return coherence(0, rings[ring].radius());
    }

    private Term term(int order, boolean beyondHub) {
        double[][] covariance = new double[Ring.COUNT][Ring.COUNT];
        double[] below = new double[BANDS + 1];
        double[] felt = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            double variance = (order == 0 ? 1 : 2) * (varianceAbove(band) - varianceAbove(band + 1));
            for (int i = 0; i < Ring.COUNT; i++) {
                for (int j = 0; j < Ring.COUNT; j++) {
                    double shared = beyondHub ? -withHub(band, rings[i]) * withHub(band, rings[j]) : 0;
                    for (int bin = 0; bin <= DISTANCES; bin++) {
                        shared += pairs[i][j][bin][order] * coherences[band][bin];
                    }
                    covariance[i][j] += variance * shared;
                    felt[band] += rings[i].weight() * rings[j].weight() * shared;
                }
                below[band + 1] += rings[i].weight() * covariance[i][i];
            }
        }
        double half = below[BANDS] / 2;
        int band = 0;
        while (band < BANDS - 1 && below[band + 1] < half) {
            band++;
        }
        double median = frequency(band + (half - below[band]) / (below[band + 1] - below[band]));
        return new Term(
                covariance,
                MEDIAN_OF_TWO_LAGS * length / (2 * Math.PI * median),
                cycles -> spectrum(felt, cycles * length));
    }

    /** Kaimal's at an f L/U, times the share of each band that the rotor feels. */
    private static double spectrum(double[] felt, double frequency) {
        double place = BANDS * Math.log(frequency / LOWEST_BAND) / Math.log(HIGHEST_BAND / LOWEST_BAND) - 0.5;
        double within = Limits.clamp(place, 0, BANDS - 1);
        int band = Math.min((int) within, BANDS - 2);
        double share = felt[band] + (within - band) * (felt[band + 1] - felt[band]);
        return Math.max(0, share) * Math.pow(1 + 6 * frequency, -5.0 / 3);
    }

    /** The second ring has one strip more, so that no two points lie on one circle. */
    private static double[][] gather(Ring first, Ring second, double[][] cosines) {
        double[][] bins = new double[DISTANCES + 1][HARMONICS + 1];
        double[] byDistance = new double[DISTANCES + 1];
        for (int angle = 0; angle < ANGLES; angle++) {
            double cosine = Math.cos(angle(angle));
            for (int i = 0; i < STRIPS; i++) {
                double a = first.strip(i, STRIPS);
                double share = first.stripWeight(i, STRIPS) / ANGLES;
                for (int j = 0; j <= STRIPS; j++) {
                    double b = second.strip(j, STRIPS + 1);
                    double place = DISTANCES * Math.sqrt(Math.sqrt(a * a + b * b - 2 * a * b * cosine) / 2);
                    int bin = (int) place;
                    double weight = share * second.stripWeight(j, STRIPS + 1);
                    byDistance[bin] += weight * (bin + 1 - place);
                    byDistance[bin + 1] += weight * (place - bin);
                }
            }
            for (int bin = 0; bin <= DISTANCES; bin++) {
                for (int order = 0; order <= HARMONICS && byDistance[bin] > 0; order++) {
                    bins[bin][order] += byDistance[bin] * cosines[angle][order];
                }
                byDistance[bin] = 0;
            }
        }
        return bins;
    }

    private double withHub(int band, Ring ring) {
        double mean = 0;
        for (int i = 0; i < STRIPS; i++) {
            mean += ring.stripWeight(i, STRIPS) * coherence(band, ring.strip(i, STRIPS));
        }
        return mean;
    }

    /** At a distance in rotor radii. */
    private double coherence(int band, double distance) {
        double frequency = frequency(band + 0.5);
        return Math.exp(-12 * distance * radius / length * Math.sqrt(frequency * frequency + 0.12 * 0.12));
    }

    /** Kaimal's spectrum, integrated from a band's lower edge upward. The first band reaches down to zero. */
    private static double varianceAbove(int band) {
        return band == 0 ? 1 : Math.pow(1 + 6 * frequency(band), -2.0 / 3);
    }

    /** f L/U. */
    private static double frequency(double band) {
        return LOWEST_BAND * Math.pow(HIGHEST_BAND / LOWEST_BAND, band / BANDS);
    }

    private static double angle(int index) {
        return Math.PI * (index + 0.5) / ANGLES;
    }
}
