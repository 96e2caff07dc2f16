package org.hres.models.pv.curve;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hres.models.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * Finds the circuit that passes through a datasheet's three points, has its maximum at the rated one, and has the rated
 * temperature coefficient of the open-circuit voltage.
 *
 * <p>For a given ideality and series resistance the three points are linear in the other unknowns, so the fit is two
 * nested searches in one variable, each within a bracket, and needs no first guess. The voltage coefficient sets the
 * ideality. Where that would take a negative resistance, the ideality stops at the bound, and the band gap is moved to
 * meet the coefficient.
 */
public final class DatasheetFit {
    /** A typical share of the diode current at open circuit for the second diode of a silicon cell. */
    public static final double TYPICAL_SECOND_SHARE = 0.05;

    /** The range searched for V_oc/(n N_s kT/q), which is near 25 for silicon. */
    private static final double SHARPEST_KNEE = 120;

    private static final double SOFTEST_KNEE = 3;
    private static final int BISECTIONS = 48;
    private static final double SMALLEST_BAND_GAP = 0.05;
    private static final double LARGEST_BAND_GAP = 20;

    private final Datasheet sheet;
    private final int cells;
    private final Translation translation;
    private final double secondShare;
    private final BrentSolver solver = new BrentSolver(1e-14, 1e-15, 0);
    private final Diode first = new Diode();
    private final Diode second = new Diode();

    // What the three points give for the series resistance last tried.
    private double openCircuitDiodeCurrent;
    private double shuntConductance;

    private DatasheetFit(Datasheet sheet, int cells, Translation translation, double secondShare) {
        this.sheet = sheet;
        this.cells = cells;
        this.translation = translation;
        this.secondShare = secondShare;
    }

    /**
     * Fits a module.
     *
     * @param secondShare the share of the diode current at open circuit that passes a second diode, of twice the
     *     first one's ideality; zero for the single-diode model
     * @throws IllegalArgumentException if no circuit has these values
     */
    public static DiodeModule fit(Datasheet sheet, int cells, Translation translation, double secondShare) {
        Require.between("secondDiodeShare", secondShare, 0, 0.9);
        Require.positive("cellsInSeries", cells);
        return new DatasheetFit(sheet, cells, translation, secondShare).fit();
    }

    private DiodeModule fit() {
        double sharp = sheet.openCircuitVoltage() / SHARPEST_KNEE;
        double soft = sheet.openCircuitVoltage() / SOFTEST_KNEE;
        Circuit best = throughRatedPoints(sharp);
        if (best == null) {
            throw new IllegalArgumentException("no diode circuit has its maximum at mppVoltage " + sheet.mppVoltage()
                    + " V and mppCurrent " + sheet.mppCurrent() + " A, with openCircuitVoltage "
                    + sheet.openCircuitVoltage() + " V and shortCircuitCurrent " + sheet.shortCircuitCurrent()
                    + " A; check that all four are for one module at the same conditions");
        }
        // Under the other law the coefficient hardly depends on the ideality, so De Soto's sets it for both.
        Translation deSoto = translation.with(SaturationLaw.DE_SOTO, translation.bandGap());
        for (int i = 0; i < BISECTIONS; i++) {
            double scale = (sharp + soft) / 2;
            Circuit trial = throughRatedPoints(scale);
            if (trial != null && coefficientError(trial, deSoto) > 0) {
                sharp = scale;
                best = trial;
            } else {
                soft = scale;
            }
        }
        return new DiodeModule(best, matchVoltageCoefficient(best));
    }

    private Translation matchVoltageCoefficient(Circuit circuit) {
        UnivariateFunction error = gap -> coefficientError(circuit, translation.with(translation.law(), gap));
        if (Math.abs(error.value(translation.bandGap())) < 1e-10 * sheet.openCircuitVoltage()) {
            return translation;
        }
        if (!(error.value(SMALLEST_BAND_GAP) > 0 && error.value(LARGEST_BAND_GAP) < 0)) {
            throw new IllegalArgumentException("no diode circuit has a voltageTemperatureCoefficient of "
                    + sheet.voltageCoefficient() + " V/K with an openCircuitVoltage of " + sheet.openCircuitVoltage()
                    + " V; near -0.3 % of that voltage per K is usual");
        }
        return translation.with(translation.law(), solver.solve(500, error, SMALLEST_BAND_GAP, LARGEST_BAND_GAP));
    }

    /** The circuit's dV_oc/dT less the datasheet's, in V/K. */
    private double coefficientError(Circuit circuit, Translation trial) {
        Reference reference = trial.reference();
        DiodeModule module = new DiodeModule(circuit, trial);
        module.expose(reference.irradiance(), reference.temperature() + 0.5);
        double warm = module.openCircuitVoltage();
        module.expose(reference.irradiance(), reference.temperature() - 0.5);
        return warm - module.openCircuitVoltage() - sheet.voltageCoefficient();
    }

    /** The circuit with n N_s kT/q = scale that meets the rated points, or null if a resistance would be negative. */
    private @Nullable Circuit throughRatedPoints(double scale) {
        double openCircuit = sheet.openCircuitVoltage();
        double share1 = (1 - secondShare) / (Math.exp(openCircuit / scale) - 1);
        double share2 = secondShare / (Math.exp(openCircuit / (2 * scale)) - 1);
        first.set(share1, scale);
        second.set(share2, 2 * scale);
        double largestSeries = 0.999999 * (openCircuit - sheet.mppVoltage()) / sheet.mppCurrent();
        if (!(powerSlope(0) > 0 && powerSlope(largestSeries) < 0)) {
            return null;
        }
        double series = solver.solve(500, this::powerSlope, 0, largestSeries);
        meetRatedPoints(series);
        if (!(shuntConductance >= 0 && openCircuitDiodeCurrent > 0)) {
            return null;
        }
        double ideality = scale / (cells * translation.reference().thermalVoltage());
        // A search that ends at a bound leaves a residue of rounding size there.
        double negligible = 1e-9 * openCircuit / sheet.shortCircuitCurrent();
        boolean noShunt = shuntConductance * openCircuit < 1e-11 * sheet.shortCircuitCurrent();
        return new Circuit(
                cells,
                openCircuitDiodeCurrent + shuntConductance * openCircuit,
                openCircuitDiodeCurrent * share1,
                ideality,
                series < negligible ? 0 : series,
                noShunt ? Double.POSITIVE_INFINITY : 1 / shuntConductance,
                openCircuitDiodeCurrent * share2,
                2 * ideality);
    }

    /** Has the sign of dP/dV at the rated maximum. */
    private double powerSlope(double series) {
        meetRatedPoints(series);
        double conductance = openCircuitDiodeCurrent * (first.conductance + second.conductance) + shuntConductance;
        return sheet.mppCurrent() - conductance * (sheet.mppVoltage() - series * sheet.mppCurrent());
    }

    /** Solves I = J (1 − D(u)) + G_sh (V_oc − u) at short circuit and at the maximum, where it leaves the diodes. */
    private void meetRatedPoints(double series) {
        double shortJunction = series * sheet.shortCircuitCurrent();
        double mppJunction = sheet.mppVoltage() + series * sheet.mppCurrent();
        double shortRelief = 1 - diodeShare(shortJunction);
        double mppRelief = 1 - diodeShare(mppJunction);
        double shortDrop = sheet.openCircuitVoltage() - shortJunction;
        double mppDrop = sheet.openCircuitVoltage() - mppJunction;
        double determinant = shortRelief * mppDrop - mppRelief * shortDrop;
        openCircuitDiodeCurrent =
                (sheet.shortCircuitCurrent() * mppDrop - sheet.mppCurrent() * shortDrop) / determinant;
        shuntConductance = (sheet.mppCurrent() * shortRelief - sheet.shortCircuitCurrent() * mppRelief) / determinant;
    }

    /** D(u): the diodes' current at a junction voltage over that at open circuit. */
    private double diodeShare(double junction) {
        first.apply(junction);
        second.apply(junction);
        return first.current + second.current;
    }
}
