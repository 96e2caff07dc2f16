package org.hres.models.pv.curve;

import org.hres.models.numerics.Limits;

/**
 * The single- and double-diode equations (Enagi et al. 2019, eq. 3.5–3.12), solved to rounding error. No reverse
 * breakdown and no bypass diodes.
 *
 * <p>Every solution is sought in the junction voltage u = V + I R_s, in which the current is explicit. That needs no
 * special case for R_s = 0 or R_sh = ∞. Each starts from a closed-form estimate, not from the last solution, so that a
 * restored state replays to the bit.
 */
public final class DiodeModule implements IvCurve {
    private static final int MOST_ITERATIONS = 200;

    /** Newton's method squares the error, so a relative step this small is the last one needed. */
    private static final double LAST_STEP = 1e-8;

    /** Bounds the saturation current's change, to keep it a normal number under any parameters. */
    private static final double LARGEST_EXPONENT = 200;

    private final Circuit circuit;
    private final Translation translation;
    private final double series;
    private final boolean twoDiodes;
    private final Diode first = new Diode();
    private final Diode second = new Diode();

    private double photocurrent;
    private double shuntConductance;
    private double junctionCeiling;
    private double mppVoltage;
    private double mppCurrent;

    // The terminal current I, −dI/du and −d²I/du² at the junction voltage last applied.
    private double current;
    private double conductance;
    private double curvature;

    /** Starts at the reference conditions. */
    public DiodeModule(Circuit circuit, Translation translation) {
        this.circuit = circuit;
        this.translation = translation;
        this.series = circuit.seriesResistance();
        this.twoDiodes = circuit.saturationCurrent2() > 0;
        expose(translation.reference().irradiance(), translation.reference().temperature());
    }

    public Circuit circuit() {
        return circuit;
    }

    public Translation translation() {
        return translation;
    }

    @Override
    public void expose(double irradiance, double temperature) {
        Reference reference = translation.reference();
        double suns = irradiance / reference.irradiance();
        double warming = temperature - reference.temperature();
        photocurrent = Math.max(0, (circuit.photocurrent() + translation.currentCoefficient() * warming) * suns);
        shuntConductance = (translation.law() == SaturationLaw.DE_SOTO ? suns : 1) / circuit.shuntResistance();

        double ratio = temperature / reference.temperature();
        double cube = ratio * ratio * ratio;
        double ideality = circuit.idealityFactor();
        double exponent = translation.saturationExponent(temperature, ideality);
        double thermalVoltage = circuit.cellsInSeries() * Reference.VOLTS_PER_KELVIN * temperature;
        first.set(circuit.saturationCurrent() * cube * growth(exponent), ideality * thermalVoltage);
        if (twoDiodes) {
            double ideality2 = circuit.idealityFactor2();
            double growth2 = growth(exponent * ideality / ideality2);
            second.set(circuit.saturationCurrent2() * cube * growth2, ideality2 * thermalVoltage);
        }

        mppVoltage = 0;
        mppCurrent = 0;
        junctionCeiling = photocurrent > 0 ? ceiling(photocurrent) : 0;
        if (junctionCeiling > 0) {
            findMaximum();
        }
    }

    @Override
    public double current(double voltage) {
        double junction = voltage + series * photocurrent;
        if (series > 0 && junction > junctionCeiling) {
            junction = Math.min(junction, ceiling(photocurrent + Math.max(0, voltage) / series));
        }
        // u − R_s I(u) is convex and rising, so Newton's method needs no bracket.
        double step = 0;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            apply(junction);
            step = (voltage + series * current - junction) / (1 + series * conductance);
            junction += step;
            if (Math.abs(step) <= LAST_STEP * first.scale()) {
                break;
            }
        }
        return current - conductance * step;
    }

    @Override
    public double openCircuitVoltage() {
        double junction = junctionCeiling;
        for (int i = 0; i < MOST_ITERATIONS && junction > 0; i++) {
            apply(junction);
            double step = current / conductance;
            junction += step;
            if (Math.abs(step) <= LAST_STEP * junction) {
                break;
            }
        }
        return junction;
    }

    @Override
    public double mppVoltage() {
        return mppVoltage;
    }

    @Override
    public double mppCurrent() {
        return mppCurrent;
    }

    /** Solves dP/du = I − g (u − 2 R_s I) = 0 by Newton's method, and bisects where that would leave the bracket. */
    private void findMaximum() {
        double low = 0;
        double high = junctionCeiling;
        double junction = estimateMaximum();
        double step = 0;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            apply(junction);
            double lever = junction - 2 * series * current;
            double slope = current - conductance * lever;
            step = slope / (2 * conductance * (1 + series * conductance) + curvature * lever);
            if (Math.abs(step) <= LAST_STEP * junction) {
                break;
            }
            if (slope > 0) {
                low = junction;
            } else {
                high = junction;
            }
            junction = junction + step > low && junction + step < high ? junction + step : (low + high) / 2;
            step = 0;
        }
        mppCurrent = Math.max(0, current - conductance * step);
        mppVoltage = Math.max(0, junction + step - series * mppCurrent);
    }

    /**
     * With one diode and no shunt, the maximum lies a ln(1 + y) below open circuit, where y + ln(1 + y) = w and
     * w = (V_oc − 2 R_s I)/a. For real modules y is near 0.86 w, and I near 0.94 I_ph.
     */
    private double estimateMaximum() {
        double w = (junctionCeiling - 2 * series * 0.94 * photocurrent) / first.scale();
        return w > 1 ? junctionCeiling - first.scale() * Math.log(1 + 0.86 * w) : junctionCeiling / 2;
    }

    /** A junction voltage at which diodes and shunt together pass at least this current. */
    private double ceiling(double passed) {
        double voltage = first.voltageAt(passed);
        if (twoDiodes) {
            voltage = Math.min(voltage, second.voltageAt(passed));
        }
        return voltage * shuntConductance > passed ? passed / shuntConductance : voltage;
    }

    private void apply(double junction) {
        first.apply(junction);
        current = photocurrent - first.current - shuntConductance * junction;
        conductance = first.conductance + shuntConductance;
        curvature = first.curvature;
        if (twoDiodes) {
            second.apply(junction);
            current -= second.current;
            conductance += second.conductance;
            curvature += second.curvature;
        }
    }

    private static double growth(double exponent) {
        return Math.exp(Limits.clamp(exponent, -LARGEST_EXPONENT, LARGEST_EXPONENT));
    }
}
