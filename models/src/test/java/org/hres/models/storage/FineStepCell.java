package org.hres.models.storage;

/**
 * The circuit's equations as docs/models/Storage.md states them, by the explicit midpoint rule. It reads the cell's
 * parameters and voltage curve, and shares no other code with the model. No limits.
 */
final class FineStepCell {
    static final int STATE_OF_CHARGE = 0;
    static final int FIRST_VOLTAGE = 1;
    static final int SECOND_VOLTAGE = 2;
    static final int TEMPERATURE = 3;
    static final int LOSS = 4;

    /** In s; a twentieth of the shortest time constant of a random cell. */
    private static final double STEP = 0.1;

    private final Cell cell;
    private final double selfDischargeRate;
    private final double lifeUsed;
    private final double ambientTemperature;
    private double[] values;

    FineStepCell(Cell cell, double selfDischargeRate, StoreState start) {
        this.cell = cell;
        this.selfDischargeRate = selfDischargeRate;
        lifeUsed = start.lifeUsed;
        ambientTemperature = start.ambientTemperature;
        values = new double[] {start.stateOfCharge.value, 0, 0, start.temperature, 0};
    }

    double get(int quantity) {
        return values[quantity];
    }

    void advance(double power, int seconds) {
        for (long step = Math.round(seconds / STEP); step > 0; step--) {
            double[] middle = moved(rates(values, power), STEP / 2);
            values = moved(rates(middle, power), STEP);
        }
    }

    private double[] moved(double[] rates, double time) {
        double[] moved = values.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += rates[i] * time;
        }
        return moved;
    }

    private double[] rates(double[] at, double power) {
        Thermal thermal = cell.thermal();
        double factor = Math.exp(-thermal.resistanceCoefficient() * (at[TEMPERATURE] - 298.15))
                * (1 + (cell.endOfLifeResistance() - 1) * lifeUsed);
        double resistance = factor * cell.seriesResistance();
        double openCircuit = cell.curve().voltage(at[STATE_OF_CHARGE]);
        double source = openCircuit - at[FIRST_VOLTAGE] - at[SECOND_VOLTAGE];
        double current = (source - Math.sqrt(source * source - 4 * resistance * power)) / (2 * resistance);
        double stored = current < 0 ? cell.coulombicEfficiency() * current : current;
        double chargeRate = -selfDischargeRate * at[STATE_OF_CHARGE] - stored / cell.charge();
        double loss = -openCircuit * cell.charge() * chargeRate - power;
        return new double[] {
            chargeRate,
            branchRate(cell.first(), factor * current, at[FIRST_VOLTAGE]),
            branchRate(cell.second(), factor * current, at[SECOND_VOLTAGE]),
            (loss - thermal.conductance() * (at[TEMPERATURE] - ambientTemperature)) / thermal.heatCapacity(),
            loss
        };
    }

    private static double branchRate(Cell.Branch branch, double scaledCurrent, double voltage) {
        return (branch.resistance() * scaledCurrent - voltage) / branch.timeConstant();
    }
}
