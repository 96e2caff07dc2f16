package org.hres.models.wind.elements;

import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Blade-element momentum as one equation in the inflow angle (Ning, Wind Energy 17, 2014), with Prandtl's losses and
 * Buhl's thrust for a heavily loaded annulus. Cone and tilt change the wind that a section meets. The blades are rigid,
 * the wind is uniform, and the wake is not skewed.
 *
 * @param elements from the root to the tip
 * @param radius m, on whose area the coefficients are
 * @param tilt rad, of the shaft
 */
public record BladeElementMomentum(
        List<BladeElement> elements, int blades, double radius, double tilt, Options options) {
    private static final int AZIMUTHS = 4;
    private static final int MOST_EVALUATIONS = 200;

    /** In rad: the equation is singular where the flow lies in the rotor's plane. */
    private static final double GAP = 1e-6;

    /** Where a root is looked for: a windmill, a propeller brake, and flow from behind the blade. */
    private static final double[][] BRACKETS = {{GAP, Math.PI / 2}, {-Math.PI / 4, -GAP}, {Math.PI / 2, Math.PI - GAP}};

    /** What the induction allows for. */
    public record Options(boolean tipLoss, boolean hubLoss, boolean swirl, boolean axialDrag, boolean swirlDrag) {}

    /** Ct and Cq; Cp is Cq times the tip-speed ratio. */
    public record Coefficients(double thrust, double torque) {}

    /** At a tip-speed ratio and a pitch in rad. */
    public Coefficients at(double ratio, double pitch) {
        double thrust = 0;
        double torque = 0;
        for (int i = 0; i < elements.size(); i++) {
            BladeElement element = elements.get(i);
            double outward = elements.get(Math.min(i + 1, elements.size() - 1)).span();
            double width = (outward - elements.get(Math.max(i - 1, 0)).span()) / 2;
            for (int step = 0; step < AZIMUTHS; step++) {
                double azimuth = 2 * Math.PI * step / AZIMUTHS;
                Section section = new Section(
                        element,
                        pitch,
                        Math.cos(tilt) * Math.cos(element.cone())
                                + Math.sin(tilt) * Math.sin(element.cone()) * Math.cos(azimuth),
                        ratio * element.radius() / radius + Math.sin(tilt) * Math.sin(azimuth));
                double force = section.solve() * element.chord() * width * blades / AZIMUTHS;
                thrust += force * section.normal * Math.cos(element.cone());
                torque += force * section.driving * element.radius();
            }
        }
        double area = Math.PI * radius * radius;
        return new Coefficients(thrust / area, torque / (area * radius));
    }

    /** An element in a wind of unit speed. Its fields hold the last inflow angle that was tried. */
    private final class Section {
        private final BladeElement element;
        private final double pitch;
        private final double axialWind;
        private final double crossWind;
        private double normal;
        private double driving;

        /** 1/(1 − a). */
        private double slowing;

        Section(BladeElement element, double pitch, double axialWind, double crossWind) {
            this.element = element;
            this.pitch = pitch;
            this.axialWind = axialWind;
            this.crossWind = crossWind;
        }

        /** Finds the force coefficients, and gives the square of the wind that the section meets. */
        double solve() {
            if (loss(1) == 0) {
                // At the very tip or root, which carries no load.
                return 0;
            }
            for (double[] bracket : BRACKETS) {
                if (element.radius() > 0 && residual(bracket[0]) * residual(bracket[1]) < 0) {
                    double inflow =
                            new BrentSolver(1e-9).solve(MOST_EVALUATIONS, this::residual, bracket[0], bracket[1]);
                    double speed = speedAt(inflow);
                    if (speed > 0 && speed < 10 * Math.hypot(axialWind, crossWind)) {
                        return speed * speed;
                    }
                }
            }
            resolveForces(Math.atan2(axialWind, crossWind));
            return axialWind * axialWind + crossWind * crossWind;
        }

        private double speedAt(double inflow) {
            return Double.isFinite(residual(inflow)) ? axialWind / (slowing * Math.sin(inflow)) : Double.NaN;
        }

        private double residual(double inflow) {
            double sine = Math.sin(inflow);
            double cosine = Math.cos(inflow);
            double lift = resolveForces(inflow);
            double loss = loss(Math.abs(sine));
            double solidity = blades * element.chord() / (2 * Math.PI * element.radius());
            double axial = solidity * (options.axialDrag() ? normal : lift * cosine) / (4 * loss * sine * sine);
            double swirl = solidity * (options.swirlDrag() ? driving : lift * sine) / (4 * loss * sine);
            if (inflow < 0) {
                slowing = 1 - axial;
            } else {
                slowing = axial <= 2.0 / 3 ? 1 + axial : 1 / (1 - heavyInduction(axial, loss));
            }
            return crossWind * sine * slowing - axialWind * (options.swirl() ? cosine - swirl : cosine);
        }

        /** Sets the coefficients along the axis and round it, and gives that of the lift. */
        private double resolveForces(double inflow) {
            double attack = Math.IEEEremainder(inflow - element.twist() - pitch, 2 * Math.PI);
            double lift = element.lift().applyAsDouble(attack);
            double drag = element.drag().applyAsDouble(attack);
            normal = lift * Math.cos(inflow) + drag * Math.sin(inflow);
            driving = lift * Math.sin(inflow) - drag * Math.cos(inflow);
            return lift;
        }

        private double loss(double sine) {
            double root = elements.get(0).span();
            double tip = elements.get(elements.size() - 1).span();
            double span = element.span();
            return (options.tipLoss() ? prandtl((tip - span) / (span * sine)) : 1)
                    * (options.hubLoss() && root > 0 ? prandtl((span - root) / (root * sine)) : 1);
        }

        private double prandtl(double distance) {
            return 2 / Math.PI * Math.acos(Math.exp(-blades * distance / 2));
        }
    }

    /** The axial induction above 0.4, where momentum theory fails. */
    private static double heavyInduction(double loading, double loss) {
        double g1 = 2 * loss * loading - (10.0 / 9 - loss);
        double g2 = 2 * loss * loading - loss * (4.0 / 3 - loss);
        double g3 = 2 * loss * loading - (25.0 / 9 - 2 * loss);
        return Math.abs(g3) < 1e-6 ? 1 - 1 / (2 * Math.sqrt(g2)) : (g1 - Math.sqrt(g2)) / g3;
    }
}
