package org.hres.models.wind.rings;

import java.util.Arrays;
import org.hres.models.numerics.Symmetric;

/**
 * Three correlated random series, one a ring, over the length of wind that has passed. They are filtered white
 * noise, joined by a quadratic spline. The noise is a hash of the seed and the place, so a value does not depend
 * on what was asked before: there is no state to save, and no event for a solver to stop at.
 */
final class RingSeries {
    /** 2⁶⁴ over the golden ratio. */
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final long key;
    private final double knotsPerMetre;
    private final double[] taps;
    private final double[][] mixing;

    // Noise and knots that were worked out before, each in the slot of its index.
    private final long[] noiseIndices;
    private final double[] noise;
    private final long[] knotIndices = new long[8];
    private final double[] knots = new double[Ring.COUNT * knotIndices.length];

    // The present piece of the spline: where it begins, and each ring's value, slope and bend.
    private double begin = Double.NaN;
    private double inner0;
    private double inner1;
    private double inner2;
    private double middle0;
    private double middle1;
    private double middle2;
    private double outer0;
    private double outer1;
    private double outer2;
    private double fraction;

    /** Series with another seed or another stream are independent of these. */
    RingSeries(double[][] covariance, NoiseFilter filter, int seed, int stream) {
        key = mix(mix(seed + GOLDEN) + stream * GOLDEN);
        knotsPerMetre = 1 / filter.spacing();
        taps = filter.taps();
        mixing = Symmetric.cholesky(covariance);
        noiseIndices = new long[2 * Integer.highestOneBit(taps.length)];
        noise = new double[Ring.COUNT * noiseIndices.length];
        Arrays.fill(noiseIndices, Long.MIN_VALUE);
        Arrays.fill(knotIndices, Long.MIN_VALUE);
    }

    /** Goes to a place in m, for the three values. */
    void moveTo(double travel) {
        double place = travel * knotsPerMetre;
        if (!(place >= begin && place < begin + 1)) {
            enter(Math.floor(place));
        }
        fraction = place - begin;
    }

    double inner() {
        return inner0 + fraction * (inner1 + fraction * inner2);
    }

    double middle() {
        return middle0 + fraction * (middle1 + fraction * middle2);
    }

    double outer() {
        return outer0 + fraction * (outer1 + fraction * outer2);
    }

    private void enter(double piece) {
        begin = piece;
        long index = Math.abs(piece) < 1e18 ? (long) piece : 0;
        int before = knot(index - 1);
        int at = knot(index);
        int after = knot(index + 1);
        inner0 = (knots[before] + knots[at]) / 2;
        inner1 = knots[at] - knots[before];
        inner2 = (knots[before] + knots[after]) / 2 - knots[at];
        middle0 = (knots[before + 1] + knots[at + 1]) / 2;
        middle1 = knots[at + 1] - knots[before + 1];
        middle2 = (knots[before + 1] + knots[after + 1]) / 2 - knots[at + 1];
        outer0 = (knots[before + 2] + knots[at + 2]) / 2;
        outer1 = knots[at + 2] - knots[before + 2];
        outer2 = (knots[before + 2] + knots[after + 2]) / 2 - knots[at + 2];
    }

    /** Where a knot's three values are. */
    private int knot(long index) {
        int slot = (int) (index & (knotIndices.length - 1));
        int first = Ring.COUNT * slot;
        if (knotIndices[slot] != index) {
            knotIndices[slot] = index;
            double inner = 0;
            double middle = 0;
            double outer = 0;
            for (int age = 0; age < taps.length; age++) {
                int drawn = noise(index - age);
                inner += taps[age] * noise[drawn];
                middle += taps[age] * noise[drawn + 1];
                outer += taps[age] * noise[drawn + 2];
            }
            for (int ring = 0; ring < Ring.COUNT; ring++) {
                knots[first + ring] = mixing[ring][0] * inner + mixing[ring][1] * middle + mixing[ring][2] * outer;
            }
        }
        return first;
    }

    private int noise(long index) {
        int slot = (int) (index & (noiseIndices.length - 1));
        if (noiseIndices[slot] != index) {
            draw(index, slot);
        }
        return Ring.COUNT * slot;
    }

    /** Each is the sum of four uniform numbers, at unit variance. The filter adds up enough of them to be normal. */
    private void draw(long index, int slot) {
        noiseIndices[slot] = index;
        for (int ring = 0; ring < Ring.COUNT; ring++) {
            long bits = mix(key + (Ring.COUNT * index + ring) * GOLDEN);
            long sum = (bits & 0xffff) + ((bits >>> 16) & 0xffff) + ((bits >>> 32) & 0xffff) + (bits >>> 48);
            noise[Ring.COUNT * slot + ring] = (double) (sum - 2 * 0xffff) * (Math.sqrt(3) / 0x10000);
        }
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
