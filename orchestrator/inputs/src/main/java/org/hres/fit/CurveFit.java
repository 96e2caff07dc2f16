package org.hres.fit;

import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.hres.input.InputException;
import org.hres.models.numerics.Limits;
import org.hres.models.pv.curve.Circuit;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.Translation;
import org.hres.quantity.NumberText;

/**
 * Least squares on the current that the circuit gives at each measured voltage, by Levenberg-Marquardt from several
 * starts.
 *
 * <p>The unknowns are scaled by the curve's own size and mapped so that every value is a physical circuit: logarithms
 * for currents, squares for resistances, a sine for a bounded ideality. A diode is known by its current at the highest
 * voltage, because I_0 and n are almost wholly correlated.
 */
public final class CurveFit {
    private static final int PHOTOCURRENT = 0;
    private static final int SERIES = 1;
    private static final int SHUNT = 2;
    private static final int DIODE_CURRENT = 3;
    private static final int IDEALITY = 4;
    private static final int DIODE_CURRENT2 = 5;
    private static final int IDEALITY2 = 6;

    private static final int MOST_EVALUATIONS = 600;
    private static final double DIFFERENCE = 1e-6;

    /** An RMS error above this share of the short-circuit current means that the curve is not a diode's. */
    private static final double LARGEST_ERROR = 0.03;

    private final MeasuredCurve curve;
    private final int cells;
    private final Translation translation;
    private final double current;
    private final double voltage;

    /** The ideality at which n N_s kT/q is the highest voltage. */
    private final double idealityScale;

    private Circuit best;
    private double bestError = Double.POSITIVE_INFINITY;

    private CurveFit(MeasuredCurve curve, int cells, Translation translation) {
        this.curve = curve;
        this.cells = cells;
        this.translation = translation;
        current = curve.firstCurrent();
        voltage = curve.last().voltage();
        idealityScale = voltage / (cells * translation.reference().thermalVoltage());
        best = oneDiode(new double[IDEALITY + 1]);
    }

    /** Fits one or two diodes to a curve that was measured at the translation's reference conditions. */
    public static DiodeModule fit(MeasuredCurve curve, int cells, Translation translation, boolean twoDiodes) {
        CurveFit fit = new CurveFit(curve, cells, translation);
        fit.fitOneDiode();
        if (twoDiodes) {
            fit.fitTwoDiodes();
        }
        if (!(fit.bestError <= LARGEST_ERROR * fit.current)) {
            throw new InputException(
                    curve.source(),
                    "no diode circuit follows this curve: the best is off by "
                            + NumberText.rounded(100 * fit.bestError / fit.current, 2)
                            + " % of the short-circuit current (RMS); is the module shaded, or are there several sweeps?");
        }
        return new DiodeModule(fit.best, translation);
    }

    private void fitOneDiode() {
        double diodeCurrent = Math.log(1 - curve.last().current() / current);
        for (double knee : new double[] {10, 20, 30}) {
            for (double series : new double[] {0.1, 0.3}) {
                minimise(this::oneDiode, 0, series, 0.1, diodeCurrent, Math.log(knee));
            }
        }
    }

    /** Starts from the best single diode, which stands if no second one improves on it. */
    private void fitTwoDiodes() {
        Circuit single = best;
        // The usual bounds of 1 and 2, widened for cells whose single ideality lies near or beyond them.
        double lowest = Math.min(1, 0.8 * single.idealityFactor());
        double highest = Math.max(2, 1.3 * single.idealityFactor());
        double middle = (lowest + highest) / 2;
        double reach = (highest - lowest) / 2;
        Function<double[], Circuit> twoDiodes = x -> {
            double first = middle + reach * Math.sin(x[IDEALITY]);
            double second = middle + reach * Math.sin(x[IDEALITY2]);
            return first <= second
                    ? circuit(
                            x,
                            first,
                            saturation(x[DIODE_CURRENT], first),
                            second,
                            saturation(x[DIODE_CURRENT2], second))
                    : circuit(
                            x,
                            second,
                            saturation(x[DIODE_CURRENT2], second),
                            first,
                            saturation(x[DIODE_CURRENT], first));
        };
        double diodeCurrent = Math.log(single.saturationCurrent() / saturation(0, single.idealityFactor()));
        for (double share : new double[] {0.02, 0.1, 0.4}) {
            minimise(
                    twoDiodes,
                    Math.log(single.photocurrent() / current),
                    Math.sqrt(single.seriesResistance() * current / voltage) + 0.001,
                    Math.sqrt(voltage / (single.shuntResistance() * current)) + 0.001,
                    diodeCurrent + Math.log(1 - share),
                    Math.asin(((1 - share / 2) * single.idealityFactor() - middle) / reach),
                    diodeCurrent + Math.log(share),
                    1.2);
        }
    }

    private Circuit oneDiode(double[] x) {
        double ideality = idealityScale / Math.exp(Limits.clamp(x[IDEALITY], 0, 5));
        return circuit(x, ideality, saturation(x[DIODE_CURRENT], ideality), 2, 0);
    }

    private Circuit circuit(double[] x, double ideality, double saturation, double ideality2, double saturation2) {
        double resistance = voltage / current;
        return new Circuit(
                cells,
                current * growth(x[PHOTOCURRENT]),
                saturation,
                ideality,
                resistance * Math.min(x[SERIES] * x[SERIES], 1e3),
                resistance / Math.min(x[SHUNT] * x[SHUNT], 1e3),
                saturation2,
                ideality2);
    }

    private double saturation(double logCurrent, double ideality) {
        return current * growth(logCurrent) * Math.exp(-idealityScale / ideality);
    }

    /** The optimiser's trial steps can be wild. */
    private static double growth(double exponent) {
        return Math.exp(Limits.clamp(exponent, -50, 50));
    }

    private void minimise(Function<double[], Circuit> circuits, double... start) {
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .start(start)
                .target(new double[curve.points().size()])
                .model(x -> errorsOfTrial(circuits.apply(x)), x -> jacobian(circuits, x))
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS);
        try {
            new LevenbergMarquardtOptimizer().withInitialStepBoundFactor(1).optimize(problem.build());
        } catch (MathIllegalStateException stalled) {
            // A start may crawl along a flat valley. Its best trial is kept, and the result is judged by its error.
            return;
        }
    }

    private double[] errorsOfTrial(Circuit circuit) {
        double error = curve.rmsError(new DiodeModule(circuit, translation));
        if (error < bestError) {
            bestError = error;
            best = circuit;
        }
        return errors(circuit);
    }

    private double[] errors(Circuit circuit) {
        return curve.errors(new DiodeModule(circuit, translation));
    }

    private double[][] jacobian(Function<double[], Circuit> circuits, double[] x) {
        double[][] slopes = new double[curve.points().size()][x.length];
        for (int unknown = 0; unknown < x.length; unknown++) {
            double[] moved = x.clone();
            moved[unknown] = x[unknown] + DIFFERENCE;
            double[] above = errors(circuits.apply(moved));
            moved[unknown] = x[unknown] - DIFFERENCE;
            double[] below = errors(circuits.apply(moved));
            for (int point = 0; point < slopes.length; point++) {
                slopes[point][unknown] = (above[point] - below[point]) / (2 * DIFFERENCE);
            }
        }
        return slopes;
    }
}
