package org.hres.models.storage;

/** The largest power of a store in one direction. */
public final class PowerRating {
    /** In W: the value that stands for "not set". Zero cannot, because a sizing study may sweep a rating down to it. */
    public static final double NOT_SET = 1e30;

    private PowerRating() {}

    /** In W: the power that is set, or else the capacity in J over the rated duration in s. With no capacity it is 0. */
    public static double of(double setPower, double capacity, double ratedDuration) {
        return setPower >= NOT_SET || capacity == 0 ? capacity / ratedDuration : setPower;
    }
}
