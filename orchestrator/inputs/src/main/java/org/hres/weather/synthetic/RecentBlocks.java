package org.hres.weather.synthetic;

import java.util.function.Supplier;

/**
 * Keeps blocks of draws, since a run's statistics, each of its turbines and each candidate of a sizing ask for the same
 * ones. Its memory is bounded and is used over again. Threads may share it.
 */
final class RecentBlocks {
    /** 8 MB: thirty years of quarter hours. */
    private static final int MOST_VALUES = 1 << 20;

    private static final int PLACES = 1 << 12;

    /** As a fraction of 2^64. Its multiples spread neighbouring seeds evenly. */
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    /**
     * All that a block's values depend on, for one generator.
     *
     * @param interval s
     */
    record Name(long seed, double interval, long block) {}

    private final Name[] names = new Name[PLACES];
    private final double[][] kept = new double[PLACES][];

    /** A block of a size, as an array that the caller owns. */
    double[] get(Name name, int size, Supplier<double[]> draw) {
        int places = Math.max(1, Math.min(PLACES, MOST_VALUES / size));
        // A seed's blocks lie in a row, so that they do not push each other out.
        long first = (((name.seed() * GOLDEN_RATIO) >>> Integer.SIZE) * places) >>> Integer.SIZE;
        int place = Math.floorMod(first + name.block(), places);
        synchronized (this) {
            if (name.equals(names[place])) {
                return kept[place].clone();
            }
        }
        double[] values = draw.get();
        synchronized (this) {
            if (kept[place] == null || kept[place].length != size) {
                kept[place] = new double[size];
            }
            System.arraycopy(values, 0, kept[place], 0, size);
            names[place] = name;
        }
        return values;
    }
}
