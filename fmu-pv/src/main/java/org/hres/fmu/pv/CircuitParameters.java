package org.hres.fmu.pv;

import static org.hres.fmi.component.Unit.AMPERE;
import static org.hres.fmi.component.Unit.OHM;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PER_KELVIN;
import static org.hres.fmi.component.Unit.VOLT;

import java.util.List;
import java.util.function.Supplier;
import org.hres.fmi.component.Caveat;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Whole;
import org.hres.models.pv.curve.Circuit;
import org.hres.models.pv.curve.Datasheet;
import org.hres.models.pv.curve.DatasheetFit;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.Reference;
import org.hres.models.pv.curve.SaturationLaw;
import org.hres.models.pv.curve.Translation;

/** A module's equivalent circuit, given or fitted. The start values are the fit to the default datasheet. */
final class CircuitParameters extends Part {
    private final Flag fitFromDatasheet = parameter("fitFromDatasheet", true)
            .describe("Fit the circuit to the datasheet values, in place of photocurrent and the other circuit values");
    final Prerequisite fitted = fitFromDatasheet.is(true);
    private final Whole cellsInSeries =
            parameter("cellsInSeries", 60).between(1, 10_000).describe("Cells in series in a module");
    private final Real photocurrent = parameter("photocurrent", AMPERE, 9.959304)
            .positive()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Photocurrent of a module at reference conditions");
    private final Real saturationCurrent = parameter("saturationCurrent", AMPERE, 3.70867e-11)
            .positive()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Saturation current of the first diode at reference conditions");
    private final Real idealityFactor = parameter("idealityFactor", ONE, 0.9814728)
            .positive()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Ideality factor of the first diode, per cell");
    private final Real seriesResistance = parameter("seriesResistance", OHM, 0.347485)
            .nonNegative()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Series resistance of a module");
    private final Real shuntResistance = parameter("shuntResistance", OHM, 371.619)
            .positive()
            .mayBeInfinite()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Shunt resistance of a module at reference conditions");
    private final Real saturationCurrent2 = parameter("saturationCurrent2", AMPERE, 0)
            .nonNegative()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Saturation current of the second diode at reference conditions");
    private final Real idealityFactor2 = parameter("idealityFactor2", ONE, 2)
            .positive()
            .appliesWhen(fitFromDatasheet, false)
            .describe("Ideality factor of the second diode, per cell");
    private final Real secondDiodeShare = parameter("secondDiodeShare", ONE, DatasheetFit.TYPICAL_SECOND_SHARE)
            .between(0, 0.9)
            .appliesWhen(fitted)
            .describe("Share of the diode current at open circuit that a datasheet fit gives the second diode");
    private final Choice<SaturationLaw> saturationLaw = parameter(
                    "saturationLaw", SaturationLaw.values(), SaturationLaw.DE_SOTO)
            .describe("How the saturation current follows temperature, and the shunt irradiance");
    private final Real bandGap = parameter("bandGap", VOLT, Translation.SILICON_BAND_GAP)
            .between(0.05, 20)
            .describe("Band gap at the reference temperature over the elementary charge: the figure in eV");
    private final Real bandGapCoefficient = parameter(
                    "bandGapTemperatureCoefficient", PER_KELVIN, Translation.SILICON_BAND_GAP_COEFFICIENT)
            .between(-0.002, 0.002)
            .appliesWhen(saturationLaw.is(SaturationLaw.DE_SOTO).or(fitted))
            .describe("Relative change of the band gap with temperature");

    private final Real effectivePhotocurrent = effective("Photocurrent", photocurrent);
    private final Real effectiveSaturationCurrent = effective("SaturationCurrent", saturationCurrent);
    private final Real effectiveIdealityFactor = effective("IdealityFactor", idealityFactor);
    private final Real effectiveSeriesResistance = effective("SeriesResistance", seriesResistance);
    private final Real effectiveShuntResistance = effective("ShuntResistance", shuntResistance);
    private final Real effectiveSaturationCurrent2 = effective("SaturationCurrent2", saturationCurrent2);
    private final Real effectiveIdealityFactor2 = effective("IdealityFactor2", idealityFactor2);
    private final Real effectiveBandGap = effective("BandGap", bandGap);

    private final Caveat unphysical = caveat(
            "fitFromDatasheet finds no physical circuit for these values, and fits the"
                    + " band gap too, which flatters the module in low light; check the datasheet values, or fit a measured curve");

    /** A model without diodes takes only the ideality and the series resistance from the circuit. */
    CircuitParameters(Part owner, Prerequisite diodes, Prerequisite twoDiodes) {
        super(owner);
        saturationLaw.appliesWhen(diodes);
        bandGap.appliesWhen(diodes.or(fitted));
        bandGapCoefficient.appliesWhen(diodes.or(fitted));
        for (Real real : List.of(photocurrent, saturationCurrent, shuntResistance)) {
            real.appliesWhen(diodes);
        }
        for (Real real : List.of(saturationCurrent2, idealityFactor2, secondDiodeShare)) {
            real.appliesWhen(twoDiodes);
        }
        for (Real real : List.of(
                effectivePhotocurrent, effectiveSaturationCurrent, effectiveShuntResistance, effectiveBandGap)) {
            real.appliesWhen(diodes);
        }
        effectiveSaturationCurrent2.appliesWhen(twoDiodes);
        effectiveIdealityFactor2.appliesWhen(twoDiodes);
    }

    /** The datasheet is asked for only if it is fitted: values that are not in use need not agree with each other. */
    DiodeModule build(Supplier<Datasheet> sheet, Reference reference, double currentCoefficient, boolean twoDiodes) {
        Translation translation = new Translation(
                reference, saturationLaw.get(), currentCoefficient, bandGap.get(), bandGapCoefficient.get());
        DiodeModule module = fitFromDatasheet.get()
                ? DatasheetFit.fit(
                        sheet.get(), cellsInSeries.get(), translation, twoDiodes ? secondDiodeShare.get() : 0)
                : new DiodeModule(given(twoDiodes), translation);
        Circuit circuit = module.circuit();
        effectivePhotocurrent.set(circuit.photocurrent());
        effectiveSaturationCurrent.set(circuit.saturationCurrent());
        effectiveIdealityFactor.set(circuit.idealityFactor());
        effectiveSeriesResistance.set(circuit.seriesResistance());
        effectiveShuntResistance.set(Math.min(circuit.shuntResistance(), Real.UNLIMITED));
        effectiveSaturationCurrent2.set(circuit.saturationCurrent2());
        effectiveIdealityFactor2.set(circuit.idealityFactor2());
        effectiveBandGap.set(module.translation().bandGap());
        return module;
    }

    /** For a diode model. Under a constant band gap, that is always fitted. */
    void checkRange() {
        unphysical.raiseIf(saturationLaw.get() == SaturationLaw.DE_SOTO && effectiveBandGap.get() != bandGap.get());
    }

    private Circuit given(boolean twoDiodes) {
        return new Circuit(
                cellsInSeries.get(),
                photocurrent.get(),
                saturationCurrent.get(),
                idealityFactor.get(),
                seriesResistance.get(),
                shuntResistance.get(),
                twoDiodes ? saturationCurrent2.get() : 0,
                idealityFactor2.get());
    }

    private Real effective(String name, Real given) {
        return calculated("effective" + name, given.unit())
                .nonNegative()
                .describe("The " + given.name() + " in use, fitted or given");
    }
}
