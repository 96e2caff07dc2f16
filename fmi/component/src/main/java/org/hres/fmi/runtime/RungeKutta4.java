package org.hres.fmi.runtime;

/** The classical Runge-Kutta method in equal steps. It is written out since Hipparchus's allocates at each stage. */
final class RungeKutta4 implements Integrator {
    private static final int BISECTIONS = 80;

    private final ActiveEquations equations;
    private final double maximumStep;
    private final double[] origin;
    private final double[] trial;
    private final double[] slope;
    private final double[] slopeSum;

    RungeKutta4(ActiveEquations equations, double maximumStep) {
        this.equations = equations;
        this.maximumStep = maximumStep;
        origin = new double[equations.size()];
        trial = new double[equations.size()];
        slope = new double[equations.size()];
        slopeSum = new double[equations.size()];
    }

    @Override
    public double advance(double interval) {
        // The margin keeps rounding in the interval from adding a step.
        double count = interval <= maximumStep ? 1 : Math.ceil(interval / maximumStep * (1 - 1e-6));
        if (count > ActiveEquations.BUDGET) {
            equations.spend(ActiveEquations.BUDGET + 1);
        }
        double size = interval / count;
        double start = equations.time();
        for (int i = 0; i < count; i++) {
            double from = start + i * size;
            equations.read(origin);
            step(from, size);
            if (equations.clearance() <= 0) {
                return Math.min(i * size + locateEvent(from, size), interval);
            }
        }
        return interval;
    }

    private double locateEvent(double from, double size) {
        double before = 0;
        double after = size;
        for (int i = 0; i < BISECTIONS && after - before > EVENT_ACCURACY; i++) {
            double middle = (before + after) / 2;
            step(from, middle);
            if (equations.clearance() <= 0) {
                after = middle;
            } else {
                before = middle;
            }
        }
        step(from, after);
        return after;
    }

    private void step(double from, double size) {
        equations.derivatives(from, origin, slopeSum);
        addScaled(origin, size / 2, slopeSum, trial);
        equations.derivatives(from + size / 2, trial, slope);
        middleStage(origin, size / 2, slope, slopeSum, trial);
        equations.derivatives(from + size / 2, trial, slope);
        middleStage(origin, size, slope, slopeSum, trial);
        equations.derivatives(from + size, trial, slope);
        addScaled(slopeSum, 1, slope, slopeSum);
        addScaled(origin, size / 6, slopeSum, trial);
        equations.moveTo(from + size, trial);
    }

    private static void middleStage(double[] origin, double reach, double[] slope, double[] slopeSum, double[] trial) {
        for (int i = 0; i < slope.length; i++) {
            double rate = slope[i];
            slopeSum[i] += 2 * rate;
            trial[i] = origin[i] + reach * rate;
        }
    }

    private static void addScaled(double[] base, double factor, double[] term, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = base[i] + factor * term[i];
        }
    }
}
