package org.hres.fmu.pv;

import static org.hres.fmi.component.Unit.AMPERE;
import static org.hres.fmi.component.Unit.AMPERE_PER_KELVIN;
import static org.hres.fmi.component.Unit.KELVIN;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PER_KELVIN;
import static org.hres.fmi.component.Unit.SQUARE_METRE;
import static org.hres.fmi.component.Unit.VOLT;
import static org.hres.fmi.component.Unit.VOLT_PER_KELVIN;
import static org.hres.fmi.component.Unit.WATT_PER_SQUARE_METRE;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.models.pv.curve.Circuit;
import org.hres.models.pv.curve.Datasheet;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.EfficiencyFormula;
import org.hres.models.pv.curve.FillFactorFormula;
import org.hres.models.pv.curve.FormulaModule;
import org.hres.models.pv.curve.IvCurve;
import org.hres.models.pv.curve.LinearMppFormula;
import org.hres.models.pv.curve.Reference;

/** One module, under any of the five models. The start values are those of a typical 300 W silicon module. */
final class ModuleParameters extends Part {
    enum Model {
        EFFICIENCY,
        LINEAR_MPP,
        FILL_FACTOR,
        SINGLE_DIODE,
        DOUBLE_DIODE
    }

    /** Sets the area where neither it nor the efficiency is given. */
    private static final double TYPICAL_EFFICIENCY = 0.18;

    private final Choice<Model> model =
            parameter("model", Model.values(), Model.SINGLE_DIODE).describe("Model of a module");
    final Prerequisite diodes = model.is(Model.SINGLE_DIODE, Model.DOUBLE_DIODE);
    private final Real referenceIrradiance = parameter(
                    "referenceIrradiance", WATT_PER_SQUARE_METRE, Reference.STANDARD.irradiance())
            .between(1, CellConditions.BRIGHTEST)
            .describe("Irradiance at which the module's values hold");
    private final Real referenceTemperature = parameter(
                    "referenceTemperature", KELVIN, Reference.STANDARD.temperature())
            .between(CellConditions.COLDEST, CellConditions.HOTTEST)
            .describe("Cell temperature at which the module's values hold");
    private final Real shortCircuitCurrent = parameter("shortCircuitCurrent", AMPERE, 9.95)
            .positive()
            .describe("Short-circuit current of a module, from its datasheet");
    private final Real openCircuitVoltage = parameter("openCircuitVoltage", VOLT, 39.8)
            .positive()
            .describe("Open-circuit voltage of a module, from its datasheet");
    private final Real mppCurrent = parameter("mppCurrent", AMPERE, 9.375)
            .positive()
            .describe("Current of a module at maximum power, from its datasheet");
    private final Real mppVoltage = parameter("mppVoltage", VOLT, 32)
            .positive()
            .describe("Voltage of a module at maximum power, from its datasheet");
    private final Real currentCoefficient = parameter("currentTemperatureCoefficient", AMPERE_PER_KELVIN, 0.005)
            .between(-1, 1)
            .describe("Change of a module's short-circuit current with temperature");
    private final Real voltageCoefficient = parameter("voltageTemperatureCoefficient", VOLT_PER_KELVIN, -0.12)
            .atMost(0)
            .describe("Change of a module's open-circuit voltage with temperature");
    private final Real moduleArea = parameter("moduleArea", SQUARE_METRE, 0)
            .nonNegative()
            .describe("Area of a module; 0 derives it from the module's power and referenceEfficiency");
    private final Real referenceEfficiency = parameter("referenceEfficiency", ONE, 0)
            .between(0, 1)
            .describe(
                    "Cell efficiency at reference conditions; 0 derives it from moduleArea, or is 18 % if that is 0 too");
    private final Real packingFactor = parameter("packingFactor", ONE, 1)
            .positive()
            .atMost(1)
            .describe("Share of the module's area that cells cover");
    private final Real powerCoefficient = parameter("powerTemperatureCoefficient", PER_KELVIN, -0.004)
            .between(-0.02, 0)
            .appliesWhen(model, Model.EFFICIENCY)
            .describe("Relative change of power with temperature");
    private final Real currentExponent = parameter("currentIrradianceExponent", ONE, 1)
            .between(0.5, 2)
            .appliesWhen(model, Model.FILL_FACTOR)
            .describe("Exponent a of irradiance in the short-circuit current");
    private final Real irradianceCoefficient = parameter("voltageIrradianceCoefficient", ONE, 0)
            .between(0, 1)
            .appliesWhen(model, Model.FILL_FACTOR)
            .describe("Coefficient b of the open-circuit voltage's fall in low light; 0 derives it");
    private final Real temperatureExponent = parameter("voltageTemperatureExponent", ONE, 0)
            .between(0, 10)
            .appliesWhen(model, Model.FILL_FACTOR)
            .describe("Exponent gamma of temperature in the open-circuit voltage; 0 derives it");
    private final CircuitParameters circuit = new CircuitParameters(this, diodes, model.is(Model.DOUBLE_DIODE));

    ModuleParameters(Part owner) {
        super(owner);
        declareUseOfDatasheet();
    }

    /** The fit reads the whole datasheet, and each formula a part of it. The fill factor takes a circuit too. */
    private void declareUseOfDatasheet() {
        Prerequisite hasCircuit = model.is(Model.FILL_FACTOR, Model.SINGLE_DIODE, Model.DOUBLE_DIODE);
        Prerequisite fitted = circuit.fitted;
        Prerequisite formula = model.is(Model.EFFICIENCY, Model.LINEAR_MPP, Model.FILL_FACTOR);
        circuit.appliesWhen(hasCircuit);
        shortCircuitCurrent
                .appliesWhen(hasCircuit)
                .appliesWhen(model.is(Model.FILL_FACTOR).or(fitted));
        openCircuitVoltage
                .appliesWhen(hasCircuit)
                .appliesWhen(model.is(Model.FILL_FACTOR).or(fitted));
        mppCurrent.appliesWhen(model.is(Model.EFFICIENCY, Model.LINEAR_MPP).or(fitted));
        mppVoltage.appliesWhen(formula.or(fitted));
        voltageCoefficient.appliesWhen(formula.or(fitted));
        currentCoefficient
                .appliesWhen(model, Model.LINEAR_MPP, Model.FILL_FACTOR, Model.SINGLE_DIODE, Model.DOUBLE_DIODE)
                .appliesWhen(model.is(Model.LINEAR_MPP, Model.SINGLE_DIODE, Model.DOUBLE_DIODE)
                        .or(fitted));
    }

    /** The module's curve, at reference conditions. */
    IvCurve build() {
        Reference reference = new Reference(referenceIrradiance.get(), referenceTemperature.get());
        IvCurve module =
                switch (model.get()) {
                    case EFFICIENCY -> new FormulaModule(efficiencyFormula(reference));
                    case LINEAR_MPP -> new FormulaModule(new LinearMppFormula(datasheet(), reference));
                    case FILL_FACTOR -> new FormulaModule(fillFactorFormula(reference));
                    case SINGLE_DIODE -> diodeModule(reference, false);
                    case DOUBLE_DIODE -> diodeModule(reference, true);
                };
        module.expose(reference.irradiance(), reference.temperature());
        return module;
    }

    /** Whether the model knows the curve away from its maximum. */
    boolean hasDiodes() {
        return model.get() == Model.SINGLE_DIODE || model.get() == Model.DOUBLE_DIODE;
    }

    void checkRange() {
        if (hasDiodes()) {
            circuit.checkRange();
        }
    }

    /** The area in m² of a module that gives this power in W at reference conditions. */
    double area(double ratedPower) {
        if (moduleArea.get() > 0) {
            return moduleArea.get();
        }
        double efficiency = referenceEfficiency.get() > 0 ? referenceEfficiency.get() : TYPICAL_EFFICIENCY;
        return ratedPower / (efficiency * packingFactor.get() * referenceIrradiance.get());
    }

    private Datasheet datasheet() {
        return new Datasheet(
                shortCircuitCurrent.get(),
                openCircuitVoltage.get(),
                mppCurrent.get(),
                mppVoltage.get(),
                currentCoefficient.get(),
                voltageCoefficient.get());
    }

    private DiodeModule diodeModule(Reference reference, boolean twoDiodes) {
        return circuit.build(this::datasheet, reference, currentCoefficient.get(), twoDiodes);
    }

    private EfficiencyFormula efficiencyFormula(Reference reference) {
        Datasheet sheet = datasheet();
        double area = area(sheet.maximumPower());
        double efficiency = referenceEfficiency.get() > 0
                ? referenceEfficiency.get() * packingFactor.get()
                : sheet.maximumPower() / (area * reference.irradiance());
        return new EfficiencyFormula(sheet, reference, efficiency, area, powerCoefficient.get());
    }

    /** Derived values give the open-circuit voltage a diode's slope in irradiance, and the datasheet's in temperature. */
    private FillFactorFormula fillFactorFormula(Reference reference) {
        Datasheet sheet = datasheet();
        Circuit diode = diodeModule(reference, false).circuit();
        double b = diode.idealityFactor()
                * diode.cellsInSeries()
                * reference.thermalVoltage()
                / sheet.openCircuitVoltage();
        double gamma = -sheet.voltageCoefficient() * reference.temperature() / sheet.openCircuitVoltage();
        return new FillFactorFormula(
                sheet,
                reference,
                diode,
                currentExponent.get(),
                irradianceCoefficient.get() > 0 ? irradianceCoefficient.get() : b,
                temperatureExponent.get() > 0 ? temperatureExponent.get() : gamma);
    }
}
