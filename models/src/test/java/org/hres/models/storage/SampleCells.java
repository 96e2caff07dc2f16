package org.hres.models.storage;

import java.util.Random;

/** Cells and states for the tests. */
final class SampleCells {
    /** 10 Ah, in C. */
    static final double CHARGE = 36_000;

    static final Cell.Branch NO_BRANCH = new Cell.Branch(0, 1);
    static final Cell.Ratings UNLIMITED = new Cell.Ratings(0, 1e3, 1e9, 1e9);

    /** Resistances that ignore the temperature. */
    static final Thermal NO_EFFECT = new Thermal(200, 0.5, 0);

    private SampleCells() {}

    /** U = 3 V + 1 V z behind 10 mΩ. */
    static Cell resistive(Cell.Ratings ratings) {
        return new Cell(CHARGE, new VoltageCurve(3, 4), 0.01, NO_BRANCH, NO_BRANCH, 1, 1, ratings, NO_EFFECT);
    }

    /** A bent curve, two branches and coulombic loss; its resistances follow temperature and age. */
    static Cell random(Random random, Cell.Ratings ratings) {
        double[] voltages = new double[2 + random.nextInt(10)];
        voltages[0] = 3;
        for (int i = 1; i < voltages.length; i++) {
            voltages[i] = voltages[i - 1] + random.nextDouble(0.1, 2) / voltages.length;
        }
        return new Cell(
                CHARGE,
                new VoltageCurve(voltages),
                random.nextDouble(0.002, 0.01),
                new Cell.Branch(random.nextDouble(0.005), random.nextDouble(2, 20)),
                new Cell.Branch(random.nextDouble(0.005), random.nextDouble(50, 500)),
                random.nextDouble(0.8, 1),
                random.nextDouble(1, 2),
                ratings,
                new Thermal(random.nextDouble(100, 400), random.nextDouble(0.1, 1), random.nextDouble(0.03)));
    }

    /** A medium of exactly one cell, whose window is the whole curve. */
    static EquivalentCircuit single(Cell cell, double selfDischargeRate) {
        double energy = cell.charge() * cell.curve().integral(1);
        return new EquivalentCircuit(energy, new Window(0, 1), cell, 1, selfDischargeRate);
    }

    /** Behind a converter that neither limits nor loses, and with no ageing. */
    static Store ideal(Medium medium) {
        Ageing none = new Ageing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1, 0);
        return new Store(new Converter(1e12, 1e12, 1, 0, 0), medium, none);
    }

    /** New, at rest and at 25 °C. */
    static StoreState at(double stateOfCharge) {
        StoreState state = new StoreState();
        state.stateOfCharge.set(stateOfCharge);
        return state;
    }
}
