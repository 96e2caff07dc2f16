package org.hres.fmu.wind;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.models.numerics.Scan;
import org.hres.models.wind.Air;
import org.hres.models.wind.curve.PowerCurve;
import org.hres.models.wind.curve.PowerCurveParser;
import org.hres.roles.Doubt;
import org.hres.roles.TradeKey;

/** Completes a dynamic turbine from its rating, its rotor and its power curve. What the user has set stays. */
final class DatasheetTurbine {
    private static final String FILE = "powerCurveFile";

    /** In m/s: the mean of the Rayleigh wind in which rotor and curve make the same energy, that of IEC class III. */
    private static final double MEAN_WIND = 7.5;

    /** A curve is read at so many winds per m/s, and up to so many m/s. */
    private static final int FINENESS = 20;

    private static final int STRONGEST = 40;

    /** In m/s: a table that ends below this was cut short at rated power, and says nothing of cut-out. */
    private static final double EARLIEST_CUT_OUT = 18;

    /** The best power coefficient of the formula's start values. */
    private static final double BEST_COEFFICIENT = 0.48;

    /** No real rotor's best power coefficient is outside these. */
    private static final double LEAST_COEFFICIENT = 0.15;

    private static final double LARGEST_COEFFICIENT = 0.58;

    private final TradeKey.Target turbine;

    private DatasheetTurbine(TradeKey.Target turbine) {
        this.turbine = turbine;
    }

    static void complete(TradeKey.Target turbine) {
        DatasheetTurbine sheet = new DatasheetTurbine(turbine);
        Optional<PowerCurve> curve = turbine.fileText(FILE).map(sheet::parse);
        if (!turbine.isGiven("rotorRadius") || !(curve.isPresent() || turbine.isGiven("ratedPower"))) {
            throw new IllegalArgumentException("which needs rotorDiameter, and ratedPower or " + FILE);
        }
        sheet.scale(curve.map(sheet::follow).orElse(1.0));
    }

    /** Takes the rating and the working winds from the curve, and gives the factor on the power coefficient. */
    private double follow(PowerCurve curve) {
        double[] working = IntStream.rangeClosed(0, (int) (Math.min(curve.lastWindSpeed(), STRONGEST) * FINENESS))
                .mapToDouble(i -> (double) i / FINENESS)
                .filter(wind -> curve.power(wind) > 0)
                .toArray();
        double last = Arrays.stream(working).max().orElse(0);
        setUnlessGiven("ratedPower", curve.ratedPower());
        setUnlessGiven("cutInWindSpeed", curve.cutInWindSpeed());
        if (last >= EARLIEST_CUT_OUT) {
            setUnlessGiven("cutOutWindSpeed", last);
        }
        turbine.unset(FILE);
        if (Stream.of("cpTableFile", "rotorData", "cp1", "cp2", "cp3", "cp4", "cp5", "cp6")
                .anyMatch(turbine::isGiven)) {
            return 1;
        }
        double area = Math.PI * Math.pow(get("rotorRadius"), 2);
        double efficiency = get("generatorEfficiency");
        double rating = get("ratedPower");
        DoubleUnaryOperator surplus = coefficient -> Arrays.stream(working)
                .map(wind -> frequency(wind)
                        * (Math.min(rating, efficiency * coefficient * Air.power(area, wind, Air.STANDARD_DENSITY))
                                - curve.power(wind)))
                .sum();
        if (surplus.applyAsDouble(LEAST_COEFFICIENT) > 0 || surplus.applyAsDouble(LARGEST_COEFFICIENT) < 0) {
            throw new IllegalArgumentException("but no real rotor of " + Doubt.number(2 * get("rotorRadius"))
                    + " m diameter and " + Doubt.number(rating / 1e3) + " kW has the curve in " + FILE
                    + "; check them, and their units");
        }
        double quality = Scan.firstNonNegative(surplus, LEAST_COEFFICIENT, LARGEST_COEFFICIENT) / BEST_COEFFICIENT;
        scaleUnlessGiven("cp1", quality);
        scaleUnlessGiven("cp6", quality);
        return quality;
    }

    private PowerCurve parse(String text) {
        try {
            return PowerCurveParser.parse(text, get("ratedPower"));
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException("but in " + FILE + ", " + unreadable.getMessage(), unreadable);
        }
    }

    private void scale(double quality) {
        double radius = ratio("rotorRadius");
        double power = ratio("ratedPower");
        scaleUnlessGiven(
                "ratedRotorSpeed", SimilarTurbine.speedFor(radius, power, quality * ratio("generatorEfficiency")));
        SimilarTurbine similar = new SimilarTurbine(radius, power, ratio("ratedRotorSpeed"));
        scaleUnlessGiven("gearRatio", 1 / similar.speed());
        scaleUnlessGiven("rotorInertia", similar.inertia());
        scaleUnlessGiven("generatorInertia", similar.inertia() / Math.pow(ratio("gearRatio"), 2));
        scaleUnlessGiven("shaftStiffness", similar.stiffness());
        scaleUnlessGiven("shaftDamping", similar.damping());
        if (SimilarTurbine.isFlexible(turbine)) {
            SimilarTurbine.FREQUENCIES.forEach(frequency -> scaleUnlessGiven(frequency, similar.speed()));
        }
    }

    private static double frequency(double wind) {
        return wind * Math.exp(-Math.PI / 4 * Math.pow(wind / MEAN_WIND, 2));
    }

    private double get(String variable) {
        return turbine.of(variable).orElseThrow();
    }

    private double ratio(String variable) {
        return SimilarTurbine.ratio(turbine, variable);
    }

    private void scaleUnlessGiven(String variable, double factor) {
        setUnlessGiven(variable, factor * SimilarTurbine.reference(variable));
    }

    private void setUnlessGiven(String variable, double value) {
        if (!turbine.isGiven(variable)) {
            turbine.set(variable, value);
        }
    }
}
