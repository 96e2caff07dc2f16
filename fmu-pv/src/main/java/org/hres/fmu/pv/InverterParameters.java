package org.hres.fmu.pv;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PER_VOLT;
import static org.hres.fmi.component.Unit.PER_WATT;
import static org.hres.fmi.component.Unit.VOLT;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Whole;
import org.hres.models.pv.Inverter;
import org.hres.models.pv.VoltageWindow;

/** The inverters between the array and the grid. */
final class InverterParameters extends Part {
    enum InverterModel {
        CONSTANT_EFFICIENCY,
        PART_LOAD,
        SANDIA
    }

    private final Choice<InverterModel> model = parameter(
                    "inverterModel", InverterModel.values(), InverterModel.CONSTANT_EFFICIENCY)
            .describe("How the inverter's efficiency follows its load");
    private final Whole count = parameter("inverterCount", 1)
            .between(1, 10_000_000)
            .describe("Number of equal inverters that share the array");
    private final Real ratedPower = parameter("inverterRatedPower", WATT, 0)
            .nonNegative()
            .tunable()
            .describe("Largest AC power of one inverter; 0 derives it from peakPower and dcAcRatio");
    private final Real dcAcRatio = parameter("dcAcRatio", ONE, 1)
            .between(0.01, 100)
            .describe("peakPower over the rating of all inverters, where inverterRatedPower is 0");
    private final Real efficiency = parameter("inverterEfficiency", ONE, 0.96)
            .between(0.01, 1)
            .tunable()
            .describe("Efficiency of the inverter at full load");
    private final Real nightConsumption = parameter("nightConsumption", WATT, 0)
            .nonNegative()
            .tunable()
            .describe("Power that one inverter draws from the grid in the dark");
    private final Real minimumVoltage = parameter("minimumDcVoltage", VOLT, 0)
            .nonNegative()
            .describe("Lowest voltage at which the inverter tracks; 0 for no bound");
    private final Real maximumVoltage = parameter("maximumDcVoltage", VOLT, Real.UNLIMITED)
            .positive()
            .mayBeInfinite()
            .describe("Highest voltage at which the inverter tracks");
    private final Real dcPower = parameter("sandiaDcPower", WATT, 0)
            .nonNegative()
            .appliesWhen(model, InverterModel.SANDIA)
            .describe("Pdco, the DC power of one inverter at its rating; 0 derives it from inverterEfficiency");
    private final Real dcVoltage = parameter("sandiaDcVoltage", VOLT, 0)
            .nonNegative()
            .appliesWhen(model, InverterModel.SANDIA)
            .describe("Vdco, the voltage at which the coefficients hold; 0 takes the array's rated voltage");
    private final Real startPower = parameter("sandiaStartPower", WATT, 0)
            .nonNegative()
            .appliesWhen(model, InverterModel.SANDIA)
            .describe("Pso, the DC power at which one inverter begins to deliver");
    private final Real c0 = parameter("sandiaC0", PER_WATT, 0)
            .between(-1, 1)
            .appliesWhen(model, InverterModel.SANDIA)
            .describe("Curvature of AC power over DC power");
    private final Real c1 = voltageCoefficient("sandiaC1", dcPower);
    private final Real c2 = voltageCoefficient("sandiaC2", startPower);
    private final Real c3 = voltageCoefficient("sandiaC3", c0);

    InverterParameters(Part owner) {
        super(owner);
        dcAcRatio.appliesWhen(ratedPower.isSet(false));
        efficiency.appliesWhen(model.is(InverterModel.CONSTANT_EFFICIENCY, InverterModel.PART_LOAD)
                .or(dcPower.isSet(false)));
    }

    /** All inverters as one, for an array with this power in W and voltage in V at reference conditions. */
    Inverter build(double peakPower, double ratedVoltage) {
        double rating = ratedPower.get() > 0 ? ratedPower.get() : peakPower / (dcAcRatio.get() * count.get());
        Inverter one =
                switch (model.get()) {
                    case CONSTANT_EFFICIENCY -> Inverter.constant(rating, efficiency.get(), nightConsumption.get());
                    case PART_LOAD -> Inverter.partLoad(rating, efficiency.get(), nightConsumption.get());
                    case SANDIA -> sandia(rating, dcVoltage.get() > 0 ? dcVoltage.get() : ratedVoltage);
                };
        return one.times(count.get());
    }

    VoltageWindow window() {
        return new VoltageWindow(minimumVoltage.get(), maximumVoltage.get());
    }

    private Inverter sandia(double rating, double nominalVoltage) {
        if (dcPower.get() > 0 && ratedPower.get() == 0) {
            throw new IllegalArgumentException("sandiaDcPower is set, so inverterRatedPower (Paco) must be set too");
        }
        return new Inverter(
                rating,
                dcPower.get() > 0 ? dcPower.get() : rating / efficiency.get(),
                startPower.get(),
                c0.get(),
                new Inverter.VoltageEffect(nominalVoltage, c1.get(), c2.get(), c3.get()),
                nightConsumption.get());
    }

    private Real voltageCoefficient(String name, Real of) {
        return parameter(name, PER_VOLT, 0)
                .between(-100, 100)
                .appliesWhen(model, InverterModel.SANDIA)
                .describe("Relative change of " + of.name() + " with DC voltage");
    }
}
