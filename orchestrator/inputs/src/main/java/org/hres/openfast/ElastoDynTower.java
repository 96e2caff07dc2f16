package org.hres.openfast;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hres.models.wind.structure.Tower;

/** Tower and nacelle as ElastoDyn has them, reduced to the first fore-aft mode. */
final class ElastoDynTower {
    /** In rad, positive where the shaft's upwind end is raised. */
    final double tilt;

    /** In m, above the ground or the sea. */
    final double baseHeight;

    final DeckFile towerFile;

    private final ElastoDynRotor rotor;
    private final Stations stations;
    private final double[] places;
    private final Beam beam;
    private final Load hub;
    private final List<Load> loads;

    /** A mass in kg, some m downwind of the tower's top and above it. */
    private record Load(double mass, double downwind, double above) {}

    ElastoDynTower(DeckFile elastoDyn, ElastoDynRotor rotor) {
        this.rotor = rotor;
        tilt = -Math.toRadians(elastoDyn.get("ShftTilt").between(-30, 30));
        baseHeight = elastoDyn.number("TowerBsHt", 0);
        double length = elastoDyn.get("TowerHt").positive() - baseHeight;
        if (length <= 0) {
            throw elastoDyn.get("TowerHt").refusal("above TowerBsHt");
        }
        towerFile = elastoDyn.get("TwrFile").open();
        stations = Stations.named(towerFile.get("NTwInpSt"), "HtFract");
        places = stations.fractions("HtFract");
        beam = new Beam(length, elastoDyn.get("TwrNodes").whole(1, 10_000), adjusted("TMassDen", "AdjTwMa"));
        double overhang = elastoDyn.get("OverHang").number();
        double shaftHeight = elastoDyn.get("Twr2Shft").number();
        hub = onShaft(0, overhang, shaftHeight);
        loads = List.of(
                new Load(elastoDyn.number("YawBrMass", 0), 0, 0),
                new Load(
                        elastoDyn.get("NacMass").nonNegative(),
                        elastoDyn.get("NacCMxn").number(),
                        elastoDyn.get("NacCMzn").number()),
                onShaft(elastoDyn.get("HubMass").nonNegative(), overhang + elastoDyn.number("HubCM", 0), shaftHeight),
                onShaft(rotor.bladeMass(), overhang + rotor.bladeOffset(), shaftHeight));
    }

    /** In m, above the ground or the sea. */
    double hubHeight() {
        return baseHeight + beam.length() + hub.above();
    }

    /** Takes the drag coefficient times the diameter in m, over the height above the ground. */
    Tower tower(DoubleUnaryOperator dragWidth) {
        Beam.Shape shape = beam.shape(towerFile, "TwFAM1Sh");
        double length = beam.length();
        double height = length + hub.above();
        double slope = shape.slope().value(1);
        double topMass = overLoads(load -> 1);
        double diametralInertia = rotor.bladeInertia() / 2;
        double ownMass = beam.overMass(place -> shape.at(place) * shape.at(place));
        double mass = ownMass
                + overLoads(load -> Math.pow(1 + slope * load.above(), 2) + Math.pow(slope * load.downwind(), 2))
                + diametralInertia * slope * slope;
        double bending = towerFile.get("FAStTunr(1)").positive() * beam.bending(shape, adjusted("TwFAStif", "AdjFASt"));
        double stiffness = bending
                - Tower.GRAVITY * (beam.tension(shape, place -> 1, topMass) + slope * slope * overLoads(Load::above));
        if (!(stiffness > 0)) {
            throw towerFile.error(
                    "the tower buckles under its own weight and the nacelle's; check TwFAStif and NacMass");
        }
        // ElastoDyn's damping ratio is that of the tower with nothing on top.
        double damping = towerFile.get("TwrFADmp(1)").between(0, 100) / 100 * Math.sqrt(bending * ownMass);
        double weight = beam.overMass(shape::at) + overLoads(load -> 1 + slope * load.above());
        double moment = beam.overMass(place -> place * length * shape.at(place))
                + overLoads(load ->
                        (1 + slope * load.above()) * (length + load.above()) + slope * Math.pow(load.downwind(), 2))
                + diametralInertia * slope;
        DoubleUnaryOperator width = place -> dragWidth.applyAsDouble(baseHeight + place * length);
        return new Tower(
                Math.sqrt(stiffness / mass) / (2 * Math.PI),
                damping / Math.sqrt(stiffness * mass),
                topMass,
                height,
                new Tower.Shape(
                        mass / topMass,
                        weight / topMass,
                        moment / (topMass * height),
                        slope * height,
                        1 + slope * hub.above()),
                new Tower.Top(
                        tilt, hub.downwind() / rotor.radius, overLoads(Load::downwind) / (topMass * rotor.radius)),
                new Tower.Drag(
                        beam.overLength(place -> width.applyAsDouble(place) * shape.at(place)) / (height * height),
                        beam.overLength(place -> width.applyAsDouble(place) * place * length) / Math.pow(height, 3)));
    }

    private Load onShaft(double mass, double along, double shaftHeight) {
        return new Load(mass, along * Math.cos(tilt), shaftHeight - along * Math.sin(tilt));
    }

    private double overLoads(ToDoubleFunction<Load> function) {
        return loads.stream()
                .mapToDouble(load -> load.mass() * function.applyAsDouble(load))
                .sum();
    }

    private DoubleUnaryOperator adjusted(String column, String factorKey) {
        double factor = towerFile.get(factorKey).positive();
        return Stations.line(places, stations.positive(column)).andThen(value -> factor * value);
    }
}
