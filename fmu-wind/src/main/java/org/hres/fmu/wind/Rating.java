package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.METRE;
import static org.hres.fmi.component.Unit.METRE_PER_SECOND;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;

/** The figures on the data sheet, which every drive-train model shares. */
final class Rating extends Part {
    final Real power = parameter("ratedPower", WATT, 5e6).positive().describe("Rated electrical power of one turbine");
    final Real cutInWindSpeed = parameter("cutInWindSpeed", METRE_PER_SECOND, 3)
            .nonNegative()
            .tunable()
            .describe("Hub-height wind at which the turbine starts");
    final Real cutOutWindSpeed = parameter("cutOutWindSpeed", METRE_PER_SECOND, 25)
            .positive()
            .tunable()
            .describe("Hub-height wind above which the turbine shuts down");
    final Real rotorRadius = parameter("rotorRadius", METRE, 63).positive().describe("Radius of the rotor");
    final Real rotorSpeed = parameter("ratedRotorSpeed", RADIAN_PER_SECOND, 12.1 * Math.PI / 30)
            .positive()
            .describe("Rotor speed that the pitch loop holds");
    final Real generatorEfficiency = parameter("generatorEfficiency", ONE, 0.944)
            .positive()
            .atMost(1)
            .describe("Electrical power over the generator's mechanical power");

    Rating(Part owner) {
        super(owner);
    }

    /** In m². */
    double sweptArea() {
        return Math.PI * rotorRadius.get() * rotorRadius.get();
    }
}
