package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.HERTZ;
import static org.hres.fmi.component.Unit.KILOGRAM;
import static org.hres.fmi.component.Unit.METRE;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.wind.structure.Tower;

/** The tower's fore-aft mode. The start values are what {@code hres turbine} finds for the NREL 5 MW turbine. */
final class TowerDesign extends Part {
    /** That turbine's mass on the tower, over its rotor's inertia divided by the squared radius. */
    private static final double TOP_MASS_SHARE = 349_389.8 * 63 * 63 / 38_677_056;

    private final Real frequency = parameter("towerFrequency", HERTZ, 0.3270572)
            .between(0.01, 1e4)
            .describe("First fore-aft frequency of the tower, with nacelle and rotor on top");
    private final Real damping = parameter("towerDampingRatio", ONE, 0.003572544)
            .between(0, 1)
            .describe("Structural damping ratio of that mode");
    private final Real topMass = parameter("towerTopMass", KILOGRAM, 0)
            .nonNegative()
            .describe("Mass of rotor and nacelle; 0 derives it from rotorInertia and rotorRadius");
    private final Real baseHeight = parameter("towerBaseHeight", METRE, 0)
            .between(-1000, 1000)
            .describe("Height at which the tower is clamped, and towerBaseMoment is taken");
    private final Real mass = parameter("towerMassShare", ONE, 1.251561)
            .between(0.1, 100)
            .describe("Modal mass of the fore-aft mode, over towerTopMass");
    private final Real weight = parameter("towerWeightShare", ONE, 1.308983)
            .between(0, 100)
            .describe("All mass times the fore-aft shape, over towerTopMass");
    private final Real moment = parameter("towerMomentShare", ONE, 1.235628)
            .between(0, 100)
            .describe("All mass times height times that shape, over towerTopMass times the hub's height");
    private final Real slope = parameter("towerTopSlope", ONE, 1.666849)
            .between(-10, 10)
            .describe("Slope of the tower's top, over its displacement divided by the hub's height");
    private final Real atHub = parameter("towerHubShape", ONE, 1.044449)
            .between(0.5, 2)
            .describe("Displacement of the hub over that of the tower's top");
    private final Real dragForce = parameter("towerDragForceShare", ONE, 0.01595703)
            .between(0, 1)
            .describe("Tower's drag area times its shape, over the squared height of the hub");
    private final Real dragMoment = parameter("towerDragMomentShare", ONE, 0.02390744)
            .between(0, 1)
            .describe("Tower's drag area times height, over the cubed height of the hub");
    private final Real tilt = parameter("shaftTilt", RADIAN, Math.PI / 36)
            .between(-0.6, 0.6)
            .describe("Rise of the shaft's upwind end; it turns the thrust, and the rotor's data must allow for it");
    private final Real hubOffset = parameter("hubOffsetShare", ONE, -0.07936509)
            .between(-1, 1)
            .describe("Distance of the hub downwind of the tower's axis, over rotorRadius");
    private final Real massOffset = parameter("topMassOffsetShare", ONE, -0.006432352)
            .between(-1, 1)
            .describe("Distance of towerTopMass downwind of the tower's axis, over rotorRadius");

    TowerDesign(Part owner) {
        super(owner);
    }

    /** Takes the rotor's inertia in kg·m², and its radius and the hub's height in m. */
    Tower tower(double rotorInertia, double radius, double hubHeight) {
        return new Tower(
                frequency.get(),
                damping.get(),
                Settings.orDerived(topMass, TOP_MASS_SHARE * rotorInertia / (radius * radius)),
                hubHeight - baseHeight.get(),
                new Tower.Shape(mass.get(), weight.get(), moment.get(), slope.get(), atHub.get()),
                new Tower.Top(tilt.get(), hubOffset.get(), massOffset.get()),
                new Tower.Drag(dragForce.get(), dragMoment.get()));
    }
}
