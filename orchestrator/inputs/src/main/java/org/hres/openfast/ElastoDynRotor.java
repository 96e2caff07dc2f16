package org.hres.openfast;

import java.util.function.DoubleUnaryOperator;
import org.hres.models.wind.rings.Ring;
import org.hres.models.wind.rings.RingStatistics;
import org.hres.models.wind.structure.BladeMode;
import org.hres.models.wind.structure.Blades;

/** Hub and blades as ElastoDyn has them, reduced to the first flap and edge modes. All blades are like the first. */
final class ElastoDynRotor {
    private static final int BLADES = RingStatistics.BLADES;
    private static final int STRIPS = 50;

    /** In m, along the blade. */
    final double radius;

    final double hubRadius;

    /** In rad, positive downwind. */
    final double cone;

    final DeckFile bladeFile;

    private final Stations stations;
    private final double[] places;
    private final Beam blade;
    private final double tipMass;
    private final double hubInertia;

    ElastoDynRotor(DeckFile elastoDyn) {
        DeckFile.Entry count = elastoDyn.get("NumBl");
        if (count.number() != BLADES) {
            throw count.error("is " + count.text() + ", but the flexible turbine has three blades");
        }
        radius = elastoDyn.get("TipRad").positive();
        hubRadius = elastoDyn.get("HubRad").nonNegative();
        if (hubRadius > radius / 2) {
            throw elastoDyn.get("HubRad").refusal("at most half of TipRad");
        }
        cone = Math.toRadians(elastoDyn.get("PreCone(1)").between(-30, 30));
        tipMass = elastoDyn.find("TipMass(1)").map(DeckFile.Entry::nonNegative).orElse(0.0);
        hubInertia = elastoDyn.get("HubIner").nonNegative();
        bladeFile = elastoDyn.get("BldFile(1)").open();
        stations = Stations.named(bladeFile.get("NBlInpSt"), "BlFract");
        places = stations.fractions("BlFract");
        blade = new Beam(
                radius - hubRadius, elastoDyn.get("BldNodes").whole(1, 10_000), adjusted("BMassDen", "AdjBlMs"));
    }

    /** Of blades and hub about the shaft, in kg·m². */
    double inertia() {
        return hubInertia + bladeInertia();
    }

    double bladeInertia() {
        return overBlades(place -> Math.pow(span(place) * Math.cos(cone), 2));
    }

    /** Of all blades, in kg. */
    double bladeMass() {
        return overBlades(place -> 1);
    }

    /** How far the cone puts the blades' centre of mass downwind of the hub, in m. */
    double bladeOffset() {
        return overBlades(this::span) * Math.sin(cone) / bladeMass();
    }

    Blades blades() {
        Beam.Shape flap = blade.shape(bladeFile, "BldFl1Sh");
        Beam.Shape edge = blade.shape(bladeFile, "BldEdgSh");
        double flapStiffness =
                bladeFile.get("FlStTunr(1)").positive() * blade.bending(flap, adjusted("FlpStff", "AdjFlSt"));
        double edgeStiffness = blade.bending(edge, adjusted("EdgStff", "AdjEdSt"));
        // A section's twist counts by as much as its bending moves the tip.
        DoubleUnaryOperator twist = Stations.line(places, stations.column("StrcTwst"));
        DoubleUnaryOperator weight = place -> edge.curvature().value(place) * (1 - place);
        double meanTwist = blade.overLength(place -> weight.applyAsDouble(place) * twist.applyAsDouble(place))
                / blade.overLength(weight);
        return new Blades(
                mode(flap, flapStiffness, "BldFlDmp(1)"),
                mode(edge, edgeStiffness, "BldEdDmp(1)"),
                Math.toRadians(meanTwist),
                hubRadius / radius);
    }

    private BladeMode mode(Beam.Shape shape, double stiffness, String dampingKey) {
        double mass = overBlades(place -> shape.at(place) * shape.at(place));
        double unitMass = inertia() / (radius * radius);
        Ring[] rings = Ring.of(hubRadius / radius);
        return new BladeMode(
                Math.sqrt(BLADES * stiffness / mass) / (2 * Math.PI),
                bladeFile.get(dampingKey).between(0, 100) / 100,
                mass / unitMass,
                Math.cos(cone) * overBlades(place -> span(place) * shape.at(place)) / (unitMass * radius),
                Math.cos(cone) * overBlades(shape::at) / unitMass,
                BLADES * blade.tension(shape, this::span, tipMass * radius) / mass,
                onRing(shape, rings[0]),
                onRing(shape, rings[1]),
                onRing(shape, rings[2]));
    }

    private double onRing(Beam.Shape shape, Ring ring) {
        double mean = 0;
        for (int i = 0; i < STRIPS; i++) {
            mean += ring.stripWeight(i, STRIPS)
                    * shape.at((ring.strip(i, STRIPS) * radius - hubRadius) / blade.length());
        }
        return mean;
    }

    private double overBlades(DoubleUnaryOperator function) {
        return BLADES * (blade.overMass(function) + tipMass * function.applyAsDouble(1));
    }

    private double span(double place) {
        return hubRadius + place * (radius - hubRadius);
    }

    private DoubleUnaryOperator adjusted(String column, String factorKey) {
        double factor = bladeFile.get(factorKey).positive();
        return Stations.line(places, stations.positive(column)).andThen(value -> factor * value);
    }
}
