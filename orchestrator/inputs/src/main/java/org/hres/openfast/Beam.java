package org.hres.openfast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.hres.quantity.NumberText;

/**
 * A blade or a tower in equal elements, over which ElastoDyn sums at the midpoints. A place on it is a share of its
 * length, from the root.
 *
 * @param length m
 * @param density kg/m, over the place
 */
record Beam(double length, int elements, DoubleUnaryOperator density) {
    /** How far ElastoDyn lets a shape's coefficients add up to other than 1. */
    private static final double SHAPE_TOLERANCE = 0.015;

    /** A mode's shape, which is 1 at the free end, and its derivatives per m. */
    record Shape(PolynomialFunction value, PolynomialFunction slope, PolynomialFunction curvature) {
        double at(double place) {
            return value.value(place);
        }
    }

    /** Reads the coefficients of x² to x⁶ that a key has. */
    Shape shape(DeckFile file, String key) {
        double[] coefficients = new double[7];
        for (int power = 2; power < coefficients.length; power++) {
            coefficients[power] = file.get(key + "(" + power + ")").number();
        }
        double sum = Arrays.stream(coefficients).sum();
        if (Math.abs(sum - 1) > SHAPE_TOLERANCE) {
            throw file.get(key + "(2)")
                    .error("and the four below it add up to " + NumberText.rounded(sum, 4) + "; they must add up to 1");
        }
        PolynomialFunction value = scaled(new PolynomialFunction(coefficients), sum);
        PolynomialFunction slope = scaled(value.polynomialDerivative(), length);
        return new Shape(value, slope, scaled(slope.polynomialDerivative(), length));
    }

    /** ∫ f dz. */
    double overLength(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < elements; i++) {
            sum += function.applyAsDouble((i + 0.5) / elements) * length / elements;
        }
        return sum;
    }

    /** ∫ f dm. */
    double overMass(DoubleUnaryOperator function) {
        return overLength(place -> density.applyAsDouble(place) * function.applyAsDouble(place));
    }

    /** ∫ EI φ''² dz, in N/m. */
    double bending(Shape shape, DoubleUnaryOperator rigidity) {
        return overLength(place ->
                rigidity.applyAsDouble(place) * Math.pow(shape.curvature().value(place), 2));
    }

    /** ∫ N φ'² dz, for the tension N of a force per mass along the beam and a force at its end. */
    double tension(Shape shape, DoubleUnaryOperator perMass, double atEnd) {
        double step = length / elements;
        double beyond = atEnd;
        double sum = 0;
        for (int i = elements - 1; i >= 0; i--) {
            double place = (i + 0.5) / elements;
            double own = density.applyAsDouble(place) * step * perMass.applyAsDouble(place);
            sum += (beyond + own / 2) * Math.pow(shape.slope().value(place), 2) * step;
            beyond += own;
        }
        return sum;
    }

    private static PolynomialFunction scaled(PolynomialFunction function, double divisor) {
        return function.multiply(new PolynomialFunction(new double[] {1 / divisor}));
    }
}
