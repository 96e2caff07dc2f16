package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.models.storage.SampleCells.CHARGE;
import static org.hres.models.storage.SampleCells.NO_BRANCH;
import static org.hres.models.storage.SampleCells.NO_EFFECT;
import static org.hres.models.storage.SampleCells.UNLIMITED;
import static org.hres.models.storage.SampleCells.at;
import static org.hres.models.storage.SampleCells.ideal;
import static org.hres.models.storage.SampleCells.resistive;
import static org.hres.models.storage.SampleCells.single;

import org.junit.jupiter.api.Test;

/** One cell over time, where its equations have a closed form. */
class CircuitResponseTest {
    @Test
    void idleCellLeaksExponentiallyAcrossTheBendsOfItsCurve() {
        VoltageCurve curve = new VoltageCurve(3, 3.6, 3.7, 3.8, 4.2);
        Cell cell = new Cell(CHARGE, curve, 0.01, NO_BRANCH, NO_BRANCH, 1, 1, UNLIMITED, NO_EFFECT);
        StoreState state = at(1);
        ideal(single(cell, 1e-5)).advance(state, 0, Math.log(4) / 1e-5);

        assertThat(state.stateOfCharge.value).isCloseTo(0.25, within(1e-13));
        assertThat(state.lossEnergy.value).isCloseTo(CHARGE / 4 * (3.65 + 3.75 + 4), withinPercentage(1e-10));
    }

    @Test
    void idleCellFollowsAStepOfTheAmbientTemperatureWithItsThermalLag() {
        StoreState state = at(0.5);
        state.ambientTemperature = 268.15;
        ideal(single(resistive(UNLIMITED), 0)).advance(state, 0, 600);

        assertThat(state.temperature).isCloseTo(268.15 + 30 * Math.exp(-600 * 0.5 / 200), within(1e-12));
    }

    @Test
    void insulatedCellKeepsAllItsOhmicHeat() {
        Cell.Ratings ratings = new Cell.Ratings(0, 5, 20, 20);
        Thermal insulated = new Thermal(200, 0, 0);
        Cell cell = new Cell(CHARGE, new VoltageCurve(3, 4), 0.01, NO_BRANCH, NO_BRANCH, 1, 1, ratings, insulated);
        StoreState state = at(0.5);
        ideal(single(cell, 0)).advance(state, 1e9, 500);

        assertThat(state.temperature).isCloseTo(298.15 + 20 * 20 * 0.01 * 500 / 200, within(1e-9));
    }

    @Test
    void branchFarFasterThanTheStepActsAsAResistor() {
        Cell.Branch fast = new Cell.Branch(0.015, 1e-6);
        Cell cell = new Cell(CHARGE, new VoltageCurve(3.5, 3.5), 0.01, fast, NO_BRANCH, 1, 1, UNLIMITED, NO_EFFECT);
        StoreState state = at(0.9);
        ideal(single(cell, 0)).advance(state, (3.5 - 0.025 * 20) * 20, 900);

        assertThat(state.polarization1).isCloseTo(0.015 * 20, within(1e-9));
        assertThat(state.stateOfCharge.value).isCloseTo(0.9 - 20 * 900 / CHARGE, within(1e-9));
    }

    @Test
    void capacitorAtConstantPowerFallsAsTheRootOfItsEnergy() {
        Cell cell = new Cell(CHARGE, new VoltageCurve(0, 3), 1e-12, NO_BRANCH, NO_BRANCH, 1, 1, UNLIMITED, NO_EFFECT);
        StoreState state = at(1);
        ideal(single(cell, 0)).advance(state, 50, 900);

        double capacitance = CHARGE / 3;
        assertThat(3 * state.stateOfCharge.value).isCloseTo(Math.sqrt(9 - 2 * 50 * 900 / capacitance), within(1e-9));
    }

    @Test
    void availablePowerJustReachesTheLowestVoltageAtTheEndOfTheInterval() {
        // With hardly any resistance, that power spends the energy between 3.5 V and 3.3 V.
        Cell.Ratings ratings = new Cell.Ratings(3.3, 5, 1e3, 1e3);
        Cell cell = new Cell(CHARGE, new VoltageCurve(3, 4), 1e-9, NO_BRANCH, NO_BRANCH, 1, 1, ratings, NO_EFFECT);

        assertThat(ideal(single(cell, 0)).availableDischargePower(at(0.5), 600))
                .isCloseTo(0.2 * CHARGE * 3.4 / 600, withinPercentage(1e-3));
    }
}
