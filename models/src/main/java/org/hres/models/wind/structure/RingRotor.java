package org.hres.models.wind.structure;

import org.hres.models.wind.rings.Ring;
import org.hres.models.wind.rotor.Rotor;

/**
 * The air's loads on bending blades. Each ring reads the whole rotor's Cq and Ct at the wind and the speed that it
 * meets, which the motions of blades and tower change; that is all the aerodynamic damping there is. The loads are
 * quasi-steady, with no dynamic inflow. For one thread.
 */
public final class RingRotor {
    /** In m/s. It keeps the tip-speed ratio finite. */
    private static final double LEAST_WIND = 1e-6;

    private final Structure structure;
    private final double radius;
    private final Annulus inner;
    private final Annulus middle;
    private final Annulus outer;

    /** A ring, with a rotor of its own so that it keeps its own place in the tables. */
    private final class Annulus {
        private final Rotor rotor;
        private final double weight;
        private final double halfArea;
        private final double inverseArm;
        private final double flapShape;
        private final double edgeShape;

        Annulus(Rotor whole, Ring ring, double flapShape, double edgeShape) {
            rotor = whole.forOnePoint();
            weight = ring.weight();
            halfArea = 0.5 * Math.PI * whole.radius() * whole.radius() * weight;
            inverseArm = 1 / (ring.radius() * whole.radius());
            this.flapShape = flapShape;
            this.edgeShape = edgeShape;
        }

        void add(Motion motion, double wind, double density, AirLoads air) {
            double s = structure.sine();
            double c = structure.cosine();
            double flapRate = flapShape * motion.flapRate;
            double edgeRate = edgeShape * motion.edgeRate;
            double met = wind - structure.thrustShare() * motion.towerRate - c * flapRate + s * edgeRate;
            if (!(met > LEAST_WIND)) {
                return;
            }
            double ratio = (motion.speed + (s * flapRate + c * edgeRate) * inverseArm) * radius / met;
            double force = halfArea * density * met * met;
            double torqueCoefficient = rotor.torqueCoefficient(ratio, motion.pitch);
            double thrust = force * rotor.thrustCoefficient(ratio, motion.pitch, torqueCoefficient);
            double torque = force * radius * torqueCoefficient;
            double driving = torque * inverseArm;
            air.thrust += thrust;
            air.torque += torque;
            air.flapForce += flapShape * (c * thrust + s * driving);
            air.edgeForce += edgeShape * (c * driving - s * thrust);
        }
    }

    public RingRotor(Rotor rotor, Blades blades, Structure structure) {
        this.structure = structure;
        radius = rotor.radius();
        Ring[] rings = Ring.of(blades.rootShare());
        inner = new Annulus(
                rotor, rings[0], blades.flap().innerShape(), blades.edge().innerShape());
        middle = new Annulus(
                rotor, rings[1], blades.flap().middleShape(), blades.edge().middleShape());
        outer = new Annulus(
                rotor, rings[2], blades.flap().outerShape(), blades.edge().outerShape());
    }

    /** Fills in the loads, from each ring's wind in m/s and the air's density in kg/m³. */
    public void load(Motion motion, double onInner, double onMiddle, double onOuter, double density, AirLoads air) {
        structure.turn(motion.pitch);
        double wind = inner.weight * onInner + middle.weight * onMiddle + outer.weight * onOuter;
        air.pressure = 0.5 * density * wind * wind;
        air.thrust = 0;
        air.torque = 0;
        air.flapForce = 0;
        air.edgeForce = 0;
        inner.add(motion, onInner, density, air);
        middle.add(motion, onMiddle, density, air);
        outer.add(motion, onOuter, density, air);
    }
}
