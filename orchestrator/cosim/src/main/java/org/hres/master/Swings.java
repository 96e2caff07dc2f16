package org.hres.master;

/** Counts for how long one value has swung back and forth quickly, regularly and without dying away. */
final class Swings {
    /** A swing counts from this share of the largest size that the value has had. */
    private static final double LEAST_SHARE = 0.005;

    private static final double ROUNDING = 1e-6;

    /** Two swings in one direction are alike within this factor, which noise seldom keeps to. */
    private static final double ALIKE = 1.5;

    final int slot;
    private final int longestSwing;
    private double last;
    private double extreme;
    private double size;
    private boolean rising;
    private int sinceTurn;
    private int lastLength;
    private int period;
    private double firstSwing;
    private double lastSwing;
    private double swingBefore;
    private int count;

    /** Takes the value's place, its start, and the most steps from one turning point to the next. */
    Swings(int slot, double start, int longestSwing) {
        this.slot = slot;
        this.longestSwing = longestSwing;
        last = start;
        extreme = start;
    }

    /** Takes the value after a step. */
    void add(double value) {
        if (rising ? value < last : value > last) {
            turn();
        }
        last = value;
        if (sinceTurn <= longestSwing) {
            sinceTurn++;
        } else {
            count = 0;
        }
    }

    /** The swings in a row, each half a period. */
    int count() {
        return count;
    }

    /** In steps. */
    int period() {
        return period;
    }

    private void turn() {
        double swing = Math.abs(last - extreme);
        size = Math.max(size, Math.abs(last));
        boolean regular = sinceTurn <= longestSwing
                && Math.abs(sinceTurn + lastLength - period) <= 1
                && swing > LEAST_SHARE * size + ROUNDING
                && swing < ALIKE * swingBefore
                && swing > Math.max(swingBefore, firstSwing) / ALIKE;
        count = regular ? count + 1 : 0;
        firstSwing = regular ? firstSwing : swing;
        swingBefore = lastSwing;
        lastSwing = swing;
        period = sinceTurn + lastLength;
        lastLength = sinceTurn;
        sinceTurn = 0;
        extreme = last;
        rising = !rising;
    }
}
