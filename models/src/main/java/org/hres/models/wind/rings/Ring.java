package org.hres.models.wind.rings;

/**
 * One of three rings of nearly equal area. Its radii are shares of the rotor's.
 *
 * @param weight its share of the area that the blades sweep
 */
public record Ring(double inner, double outer, double weight) {
    public static final int COUNT = 3;

    /** From the hub outward, for blades that begin at a share of the rotor's radius. */
    public static Ring[] of(double root) {
        Ring[] rings = new Ring[COUNT];
        for (int i = 0; i < COUNT; i++) {
            double inner = root + (1 - root) * Math.sqrt((double) i / COUNT);
            double outer = root + (1 - root) * Math.sqrt((i + 1.0) / COUNT);
            rings[i] = new Ring(inner, outer, (outer * outer - inner * inner) / (1 - root * root));
        }
        return rings;
    }

    /** The mean over its area. */
    public double radius() {
        return 2 * (outer * outer + outer * inner + inner * inner) / (3 * (outer + inner));
    }

    /** The middle of one of some strips of equal width. */
    public double strip(int index, int strips) {
        return inner + (outer - inner) * (index + 0.5) / strips;
    }

    /** That strip's share of the ring's area. */
    public double stripWeight(int index, int strips) {
        return 2 * strip(index, strips) / ((inner + outer) * strips);
    }
}
