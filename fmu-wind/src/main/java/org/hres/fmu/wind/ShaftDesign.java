package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.HERTZ;
import static org.hres.fmi.component.Unit.METRE;
import static org.hres.fmi.component.Unit.NEWTON_METRE_PER_RADIAN;
import static org.hres.fmi.component.Unit.NEWTON_METRE_SECOND_PER_RADIAN;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PASCAL;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.numerics.Require;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;

/** The low-speed shaft, from its constants or from its geometry. */
final class ShaftDesign extends Part {
    private final Real stiffness = parameter("shaftStiffness", NEWTON_METRE_PER_RADIAN, 8.67637e8)
            .positive()
            .describe("Torsional stiffness of the low-speed shaft");
    private final Real damping = parameter("shaftDamping", NEWTON_METRE_SECOND_PER_RADIAN, 6.215e6)
            .nonNegative()
            .tunable()
            .describe("Torsional damping of the low-speed shaft");
    private final Real length = parameter("shaftLength", METRE, 0)
            .nonNegative()
            .describe("Length of the shaft; above 0, the geometry replaces shaftStiffness");
    private final Real diameter =
            parameter("shaftDiameter", METRE, 0).nonNegative().describe("Outer diameter of the shaft");
    private final Real bore =
            parameter("shaftBoreDiameter", METRE, 0).nonNegative().describe("Inner diameter of a hollow shaft");
    private final Real shearModulus = parameter("shaftShearModulus", PASCAL, 79.3e9)
            .positive()
            .describe("Shear modulus of the shaft's material; steel at the start");
    private final Real dampingRatio = parameter("shaftDampingRatio", ONE, 0)
            .between(0, 2)
            .tunable()
            .describe("Damping ratio of the free shaft mode with rigid blades; above 0, it replaces shaftDamping");
    private final Real modeFrequency =
            calculated("shaftModeFrequency", HERTZ).describe("Undamped frequency of the free shaft mode");
    private final Real modeDampingRatio = calculated("shaftModeDampingRatio", ONE)
            .describe("Damping ratio of the free shaft mode, without the damper");

    ShaftDesign(Part owner) {
        super(owner);
        stiffness.appliesWhen(length.isSet(false));
        bore.appliesWhen(length.isSet(true));
        shearModulus.appliesWhen(length.isSet(true));
        damping.appliesWhen(dampingRatio.isSet(false));
    }

    Shaft configure(Masses masses) {
        Require.positive("generatorInertia, with two masses,", masses.generatorInertia());
        double spring = stiffness.get();
        if (length.get() > 0 || diameter.get() > 0) {
            Require.positive("shaftLength, when shaftDiameter is set,", length.get());
            Require.positive("shaftDiameter, when shaftLength is set,", diameter.get());
            spring = Shaft.tubeStiffness(shearModulus.get(), length.get(), diameter.get(), bore.get());
        }
        boolean byRatio = dampingRatio.get() > 0;
        return new Shaft(spring, byRatio ? Shaft.dampingFor(dampingRatio.get(), spring, masses) : damping.get());
    }

    void report(Vibrations vibrations) {
        modeFrequency.set(vibrations.shaftFrequency() / (2 * Math.PI));
        modeDampingRatio.set(vibrations.shaftDampingRatio());
    }
}
