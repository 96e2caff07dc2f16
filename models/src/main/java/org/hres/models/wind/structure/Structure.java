package org.hres.models.wind.structure;

import org.hres.models.numerics.Require;
import org.hres.models.wind.rings.Ring;

/**
 * The equations of motion of hub, blades and tower. With the hub's speed Ω, the deflections f, e and x, and s and c
 * the sine and cosine of pitch plus twist:
 *
 * <pre>
 * J Ω' + C_f s f'' + C_e c e''        = Q − T_shaft
 * m_f f'' + C_f s Ω' + h S_f c x''    = F_f − d_f f' − [k_f + Ω² (G_f − m_f s²)] f
 * m_e e'' + C_e c Ω' − h S_e s x''    = F_e − d_e e' − [k_e + Ω² (G_e − m_e c²)] e
 * M x'' + h (S_f c f'' − S_e s e'')   = h_T T + σ M_0 + q A_F − d_x x' − K x
 * </pre>
 *
 * Terms in the pitch rate and Coriolis forces are left out. An instance keeps its last results, and serves one thread.
 */
public final class Structure {
    /** The pitches, over half a turn, at which the masses are checked. */
    private static final int CHECKED_PITCHES = 36;

    /** The least share of the rotor's inertia and of the tower's mass that the blades' modes must leave. */
    private static final double LEAST_RIGID_SHARE = 1e-3;

    final double inertia;
    final Spring flap;
    final Spring edge;
    final double towerMass;
    private final double towerStiffness;
    final double towerDamping;

    private final double twist;
    private final double hubMotion;
    private final double thrustShare;
    private final double height;
    private final double thrustArm;
    private final double overhangMoment;
    private final double overhangForce;
    private final double weight;
    private final double baseInertia;
    private final double dragArea;
    private final double dragVolume;

    // What follows from the pitch alone, kept while that stays as it is.
    private double pitch = Double.NaN;
    private double sine;
    private double cosine;
    private double rigidInertia;
    private double rigidCoupling;
    private double rigidMass;

    private double hubAcceleration;
    private double towerAcceleration;

    /** A blade mode in SI, with its couplings at the present pitch and its last acceleration. */
    static final class Spring {
        final double mass;
        final double stiffness;
        final double damping;
        private final double inverseMass;
        private final double centrifugal;
        private final double rotorMoment;
        private final double towerMoment;
        double toHub;
        double toTower;
        private double stiffening;
        private double acceleration;

        Spring(BladeMode mode, double inertia, double radius) {
            double unitMass = inertia / (radius * radius);
            double frequency = 2 * Math.PI * mode.frequency();
            mass = mode.massShare() * unitMass;
            inverseMass = 1 / mass;
            stiffness = mass * frequency * frequency;
            damping = 2 * mode.dampingRatio() * mass * frequency;
            centrifugal = mode.stiffening() * mass;
            rotorMoment = mode.rotorCoupling() * unitMass * radius;
            towerMoment = mode.towerCoupling() * unitMass;
        }

        /** Takes the shares of the deflection that lie in the rotor's plane and along the hub's motion. */
        void turn(double inPlane, double downwind) {
            toHub = rotorMoment * inPlane;
            toTower = towerMoment * downwind;
            stiffening = centrifugal - mass * inPlane * inPlane;
        }

        double stiffnessAt(double speed) {
            return stiffness + speed * speed * stiffening;
        }
    }

    /** Takes the inertia in kg·m² of the whole rotor, and its radius in m. */
    public Structure(double inertia, double radius, Blades blades, Tower tower) {
        this.inertia = inertia;
        flap = new Spring(blades.flap(), inertia, radius);
        edge = new Spring(blades.edge(), inertia, radius);
        twist = blades.twist();
        height = tower.height();
        double frequency = 2 * Math.PI * tower.frequency();
        towerMass = tower.shape().massShare() * tower.topMass();
        towerStiffness = towerMass * frequency * frequency;
        towerDamping = 2 * tower.dampingRatio() * towerMass * frequency;
        double slope = tower.shape().topSlope() / height;
        double tilt = tower.top().tilt();
        double tiltArm = tower.top().hubOffset() * radius * Math.sin(tilt);
        hubMotion = tower.shape().atHub();
        thrustShare = hubMotion * Math.cos(tilt) + slope * tiltArm;
        thrustArm = height * Math.cos(tilt) + tiltArm;
        overhangMoment = Tower.GRAVITY * tower.topMass() * tower.top().massOffset() * radius;
        overhangForce = slope * overhangMoment;
        weight = Tower.GRAVITY * tower.topMass() * tower.shape().weightShare();
        baseInertia = tower.shape().momentShare() * tower.topMass() * height;
        dragArea = tower.drag().forceShare() * height * height;
        dragVolume = tower.drag().momentShare() * height * height * height;
        requirePositiveMasses();
    }

    /** Turns the blades to a pitch in rad. */
    public void turn(double newPitch) {
        if (newPitch == pitch) {
            return;
        }
        pitch = newPitch;
        sine = Math.sin(newPitch + twist);
        cosine = Math.cos(newPitch + twist);
        flap.turn(sine, hubMotion * cosine);
        edge.turn(cosine, -hubMotion * sine);
        double flapHub = flap.toHub * flap.inverseMass;
        double edgeHub = edge.toHub * edge.inverseMass;
        rigidInertia = inertia - flapHub * flap.toHub - edgeHub * edge.toHub;
        rigidCoupling = -flapHub * flap.toTower - edgeHub * edge.toTower;
        rigidMass = towerMass
                - flap.toTower * flap.toTower * flap.inverseMass
                - edge.toTower * edge.toTower * edge.inverseMass;
    }

    /** Works out the four accelerations, with a torque in N·m that holds the hub back. */
    public void accelerate(Motion motion, AirLoads air, double hubTorque) {
        turn(motion.pitch);
        double freeFlap = flap.inverseMass
                * (air.flapForce - flap.damping * motion.flapRate - flap.stiffnessAt(motion.speed) * motion.flap);
        double freeEdge = edge.inverseMass
                * (air.edgeForce - edge.damping * motion.edgeRate - edge.stiffnessAt(motion.speed) * motion.edge);
        double onHub = air.torque - hubTorque - flap.toHub * freeFlap - edge.toHub * freeEdge;
        double onTower = towerForce(air)
                - towerDamping * motion.towerRate
                - towerStiffness * motion.tower
                - flap.toTower * freeFlap
                - edge.toTower * freeEdge;
        double inverse = 1 / (rigidInertia * rigidMass - rigidCoupling * rigidCoupling);
        hubAcceleration = (rigidMass * onHub - rigidCoupling * onTower) * inverse;
        towerAcceleration = (rigidInertia * onTower - rigidCoupling * onHub) * inverse;
        flap.acceleration =
                freeFlap - (flap.toHub * hubAcceleration + flap.toTower * towerAcceleration) * flap.inverseMass;
        edge.acceleration =
                freeEdge - (edge.toHub * hubAcceleration + edge.toTower * towerAcceleration) * edge.inverseMass;
    }

    /** Gives a motion the deflections that balance steady loads. */
    public void bend(Motion motion, AirLoads air) {
        turn(motion.pitch);
        motion.flap = air.flapForce / flap.stiffnessAt(motion.speed);
        motion.edge = air.edgeForce / edge.stiffnessAt(motion.speed);
        motion.tower = towerForce(air) / towerStiffness;
    }

    /** The fore-aft bending moment at the tower's base in N·m, after {@link #accelerate} with the same arguments. */
    public double baseMoment(Motion motion, AirLoads air) {
        double bladeInertia = (flap.toTower * flap.acceleration + edge.toTower * edge.acceleration) / hubMotion;
        return thrustArm * air.thrust
                + overhangMoment
                + weight * motion.tower
                + dragVolume * air.pressure
                - baseInertia * towerAcceleration
                - height * bladeInertia;
    }

    /** The rotor's angular momentum over its inertia, less the hub's speed, in rad/s. */
    public double bladeLead(double atPitch, double flapRate, double edgeRate) {
        turn(atPitch);
        return (flap.toHub * flapRate + edge.toHub * edgeRate) / inertia;
    }

    /** How far the rotor as a whole gives way to its thrust, in m/N, at a speed in rad/s and with no pitch. */
    public double compliance(Blades blades, double speed) {
        turn(0);
        Ring[] rings = Ring.of(blades.rootShare());
        BladeMode mode = blades.flap();
        double shape = rings[0].weight() * mode.innerShape()
                + rings[1].weight() * mode.middleShape()
                + rings[2].weight() * mode.outerShape();
        return thrustShare * thrustShare / towerStiffness + shape * shape * cosine * cosine / flap.stiffnessAt(speed);
    }

    /** In N/m, at rest; likewise the next two. */
    public double flapStiffness() {
        return flap.stiffness;
    }

    public double edgeStiffness() {
        return edge.stiffness;
    }

    public double towerStiffness() {
        return towerStiffness;
    }

    /** In rad/s², after {@link #accelerate}; the next three are in m/s². */
    public double hubAcceleration() {
        return hubAcceleration;
    }

    public double flapAcceleration() {
        return flap.acceleration;
    }

    public double edgeAcceleration() {
        return edge.acceleration;
    }

    public double towerAcceleration() {
        return towerAcceleration;
    }

    /** Of pitch plus twist. */
    double sine() {
        return sine;
    }

    double cosine() {
        return cosine;
    }

    /** The hub's motion along the shaft, over the tower top's. */
    double thrustShare() {
        return thrustShare;
    }

    private double towerForce(AirLoads air) {
        return thrustShare * air.thrust + overhangForce + dragArea * air.pressure;
    }

    private void requirePositiveMasses() {
        Require.positive("towerHubShape", hubMotion);
        for (int i = 0; i < CHECKED_PITCHES; i++) {
            turn(Math.PI * i / CHECKED_PITCHES - twist);
            if (!(rigidInertia > LEAST_RIGID_SHARE * inertia)) {
                throw new IllegalArgumentException(
                        "a blade mode moves more than the whole of rotorInertia: the squares"
                                + " of bladeFlapRotorCoupling and bladeEdgeRotorCoupling must each be below that mode's MassShare");
            }
            if (!(rigidMass - rigidCoupling * rigidCoupling / rigidInertia > LEAST_RIGID_SHARE * towerMass)) {
                throw new IllegalArgumentException("towerTopMass is less than the blades that rotorInertia and"
                        + " rotorRadius imply; it is the mass of rotor and nacelle together, in kg");
            }
        }
    }
}
