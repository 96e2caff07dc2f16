package org.hres.models.wind.elements;

import java.util.function.DoubleUnaryOperator;

/**
 * A section of a blade. Lengths are in m and angles in rad.
 *
 * @param span along the blade, from the rotor's centre
 * @param radius from the rotor's axis
 * @param cone of the blade at this section, positive downwind
 * @param lift the coefficient, over the angle of attack from −π to π; likewise the drag
 */
public record BladeElement(
        double span,
        double radius,
        double cone,
        double chord,
        double twist,
        DoubleUnaryOperator lift,
        DoubleUnaryOperator drag) {}
