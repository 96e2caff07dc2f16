package org.hres.fmu.storage;

import static org.hres.fmi.component.Unit.AMPERE;
import static org.hres.fmi.component.Unit.COULOMB;
import static org.hres.fmi.component.Unit.JOULE_PER_KELVIN;
import static org.hres.fmi.component.Unit.KELVIN;
import static org.hres.fmi.component.Unit.OHM;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PER_KELVIN;
import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.VOLT;
import static org.hres.fmi.component.Unit.WATT_PER_KELVIN;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Whole;
import org.hres.models.storage.Cell;
import org.hres.models.storage.EquivalentCircuit;
import org.hres.models.storage.Thermal;
import org.hres.models.storage.VoltageCurve;
import org.hres.models.storage.Window;

/** The cell of the equivalent circuit. The start values are typical of a 100 Ah lithium-ion (NMC) cell. */
final class CircuitPart extends Part {
    private final Whole cellsInSeries = parameter("cellsInSeries", 216)
            .between(1, 100_000)
            .describe("Cells in a string; scales dcVoltage and dcCurrent only");
    private final Real cellCapacity =
            parameter("cellCapacity", COULOMB, 100 * 3600).positive().describe("Charge that a new cell holds");
    private final Real[] voltages = voltagePoints(3.0, 3.45, 3.55, 3.61, 3.66, 3.72, 3.81, 3.9, 3.98, 4.07, 4.18);
    private final Real seriesResistance = parameter("seriesResistance", OHM, 5e-4)
            .atLeast(1e-9)
            .describe("Series resistance of a new cell at 25 degC");
    private final Real resistance1 = parameter("polarizationResistance1", OHM, 2e-4)
            .nonNegative()
            .describe("Resistance of a cell's first RC branch; 0 leaves it out");
    private final Real time1 =
            parameter("polarizationTime1", SECOND, 10).atLeast(1e-6).describe("Time constant of the first RC branch");
    private final Real resistance2 = parameter("polarizationResistance2", OHM, 3e-4)
            .nonNegative()
            .describe("Resistance of a cell's second RC branch; 0 leaves it out");
    private final Real time2 =
            parameter("polarizationTime2", SECOND, 200).atLeast(1e-6).describe("Time constant of the second RC branch");
    private final Real coulombicEfficiency = parameter("coulombicEfficiency", ONE, 1)
            .between(0.01, 1)
            .describe("Share of a charging current that the cell stores");
    private final Real endOfLifeResistance = parameter("endOfLifeResistanceFactor", ONE, 1.5)
            .between(1, 100)
            .describe("Resistances when the whole life is used, over those when new");
    private final Real minimumVoltage = parameter("minimumCellVoltage", VOLT, 2.8)
            .nonNegative()
            .tunable()
            .describe("Terminal voltage below which a cell is not discharged");
    private final Real maximumVoltage = parameter("maximumCellVoltage", VOLT, 4.2)
            .positive()
            .tunable()
            .describe("Terminal voltage above which a cell is not charged");
    private final Real chargeCurrent = parameter("maximumCellChargeCurrent", AMPERE, 200)
            .nonNegative()
            .tunable()
            .describe("Largest current into a cell");
    private final Real dischargeCurrent = parameter("maximumCellDischargeCurrent", AMPERE, 200)
            .nonNegative()
            .tunable()
            .describe("Largest current out of a cell");
    private final Real heatCapacity =
            parameter("cellHeatCapacity", JOULE_PER_KELVIN, 2000).positive().describe("Heat capacity of a cell");
    private final Real conductance = parameter("cellThermalConductance", WATT_PER_KELVIN, 1)
            .nonNegative()
            .tunable()
            .describe("Heat flow from a cell per kelvin above ambientTemperature");
    private final Real resistanceCoefficient = parameter("resistanceTemperatureCoefficient", PER_KELVIN, 0.02)
            .between(0, 1)
            .describe("Exponential fall of a cell's resistances with temperature");

    private final Real stringsInParallel = calculated("stringsInParallel", ONE)
            .nonNegative()
            .describe("Strings that make up the capacity, not rounded");

    final State polarization1 = state("polarizationVoltage1", VOLT, "Voltage across a cell's first RC branch");
    final State polarization2 = state("polarizationVoltage2", VOLT, "Voltage across a cell's second RC branch");
    final State temperature = state("circuitTemperature", KELVIN, "Temperature of a cell in the equivalent circuit");

    CircuitPart(Part owner) {
        super(owner);
    }

    void setActive(boolean used) {
        polarization1.setActive(used);
        polarization2.setActive(used);
        temperature.setActive(used);
        temperature.setNominal(Thermal.REFERENCE_TEMPERATURE);
    }

    EquivalentCircuit configure(double capacity, Window window, double selfDischargeRate) {
        double[] points = new double[voltages.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = voltages[i].get();
        }
        Cell cell = new Cell(
                cellCapacity.get(),
                new VoltageCurve(points),
                seriesResistance.get(),
                new Cell.Branch(resistance1.get(), time1.get()),
                new Cell.Branch(resistance2.get(), time2.get()),
                coulombicEfficiency.get(),
                endOfLifeResistance.get(),
                new Cell.Ratings(
                        minimumVoltage.get(), maximumVoltage.get(), chargeCurrent.get(), dischargeCurrent.get()),
                new Thermal(heatCapacity.get(), conductance.get(), resistanceCoefficient.get()));
        EquivalentCircuit circuit =
                new EquivalentCircuit(capacity, window, cell, cellsInSeries.get(), selfDischargeRate);
        stringsInParallel.set(circuit.stringsInParallel());
        return circuit;
    }

    private Real[] voltagePoints(double... starts) {
        Real[] points = new Real[starts.length];
        for (int i = 0; i < starts.length; i++) {
            int percent = 100 * i / (starts.length - 1);
            points[i] = parameter("openCircuitVoltage" + percent, VOLT, starts[i])
                    .nonNegative()
                    .describe("Open-circuit voltage of a cell at " + percent + " % state of charge");
        }
        return points;
    }
}
