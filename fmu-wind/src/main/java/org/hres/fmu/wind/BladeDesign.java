package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.HERTZ;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.wind.structure.BladeMode;
import org.hres.models.wind.structure.Blades;

/** The blades' two modes. The start values are what {@code hres turbine} finds for the NREL 5 MW turbine. */
final class BladeDesign extends Part {
    private final Mode flap = new Mode(
            this,
            "bladeFlap",
            "flapwise",
            new BladeMode(
                    0.676216, 0.00477465, 0.2847656, 0.4639719, 0.6631139, 1.79071, 0.08595877, 0.3855965, 0.7921081));
    private final Mode edge = new Mode(
            this,
            "bladeEdge",
            "edgewise",
            new BladeMode(
                    1.087662, 0.00477465, 0.4404755, 0.6183122, 0.9435886, 1.445577, 0.1557455, 0.5144696, 0.8473902));
    private final Real twist = parameter("bladeStructuralTwist", RADIAN, 0.168232)
            .between(-1, 1)
            .describe("Angle from the rotor's plane to the edgewise direction, at zero pitch");
    private final Real root = parameter("bladeRootShare", ONE, 0.02380952)
            .between(0, 0.5)
            .describe("Radius at which the blades begin, over rotorRadius");

    private static final class Mode extends Part {
        private final Real frequency;
        private final Real damping;
        private final Real mass;
        private final Real rotorCoupling;
        private final Real towerCoupling;
        private final Real stiffening;
        private final Real inner;
        private final Real middle;
        private final Real outer;

        Mode(Part owner, String prefix, String way, BladeMode start) {
            super(owner);
            frequency = parameter(prefix + "Frequency", HERTZ, start.frequency())
                    .between(0.01, 1e4)
                    .describe("First " + way + " frequency of a clamped blade at rest");
            damping = parameter(prefix + "DampingRatio", ONE, start.dampingRatio())
                    .between(0, 1)
                    .describe("Structural damping ratio of the " + way + " mode");
            mass = parameter(prefix + "MassShare", ONE, start.massShare())
                    .between(1e-3, 100)
                    .describe("Modal mass of all blades, " + way + ", over rotorInertia/rotorRadius^2");
            rotorCoupling = parameter(prefix + "RotorCoupling", ONE, start.rotorCoupling())
                    .between(-10, 10)
                    .describe("Blades' mass times radius times " + way + " shape, over rotorInertia/rotorRadius");
            towerCoupling = parameter(prefix + "TowerCoupling", ONE, start.towerCoupling())
                    .between(-100, 100)
                    .describe("Blades' mass times " + way + " shape, over rotorInertia/rotorRadius^2");
            stiffening = parameter(prefix + "Stiffening", ONE, start.stiffening())
                    .between(1, 100)
                    .describe("Rise of the squared " + way + " frequency over the squared rotor speed");
            inner = shape(prefix + "InnerShape", way, "inner", start.innerShape());
            middle = shape(prefix + "MiddleShape", way, "middle", start.middleShape());
            outer = shape(prefix + "OuterShape", way, "outer", start.outerShape());
        }

        BladeMode mode() {
            return new BladeMode(
                    frequency.get(),
                    damping.get(),
                    mass.get(),
                    rotorCoupling.get(),
                    towerCoupling.get(),
                    stiffening.get(),
                    inner.get(),
                    middle.get(),
                    outer.get());
        }

        private Real shape(String name, String way, String ring, double start) {
            return parameter(name, ONE, start)
                    .between(-2, 2)
                    .describe("Mean " + way + " deflection on the " + ring + " ring, over that at the tip");
        }
    }

    BladeDesign(Part owner) {
        super(owner);
    }

    Blades blades() {
        return new Blades(flap.mode(), edge.mode(), twist.get(), root.get());
    }
}
