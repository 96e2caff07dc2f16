package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.models.storage.SampleCells.CHARGE;
import static org.hres.models.storage.SampleCells.NO_BRANCH;
import static org.hres.models.storage.SampleCells.NO_EFFECT;
import static org.hres.models.storage.SampleCells.UNLIMITED;
import static org.hres.models.storage.SampleCells.at;
import static org.hres.models.storage.SampleCells.resistive;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One solution at a time. At half charge the resistive cell is 3.5 V behind 10 mΩ. */
class CellBankTest {
    private static final double ANY_POWER = 1e9;

    @ParameterizedTest
    @ValueSource(doubles = {-300, -1, 1e-12, 20, 170})
    void powerDrawsTheCurrentThatOhmsLawPairsWithIt(double current) {
        Flow flow = solve(resistive(UNLIMITED), at(0.5), (3.5 - 0.01 * current) * current, 0);

        assertThat(flow.limited).isFalse();
        assertThat(flow.current).isCloseTo(current, withinPercentage(1e-11));
        assertThat(flow.lossPower).isCloseTo(0.01 * current * current, within(1e-10));
    }

    @Test
    void seriesCellsAddTheirVoltagesAndStringsTheirCurrents() {
        Flow flow = new Flow();
        new CellBank(resistive(UNLIMITED), 30, 12, 0).solve(at(0.5), 30 * 3.3 * 20, 0, 0, 298.15, flow);

        assertThat(flow.voltage).isCloseTo(12 * 3.3, within(1e-12));
        assertThat(flow.current).isCloseTo(2.5 * 20, within(1e-12));
        assertThat(flow.lossPower).isCloseTo(30 * 4, within(1e-11));
        assertThat(flow.warming).isCloseTo(4 / NO_EFFECT.heatCapacity(), within(1e-14));
    }

    @Test
    void matchedLoadTakesHalfOfWhatPolarizationLeavesAndLosesTheRest() {
        StoreState state = at(0.5);
        state.polarization1 = 0.2;
        state.polarization2 = 0.3;
        Flow flow = solve(resistive(UNLIMITED), state, ANY_POWER, 0);

        assertThat(flow.voltage).isCloseTo(1.5, within(1e-14));
        assertThat(flow.terminalPower).isCloseTo(3 * 3 / (4 * 0.01), within(1e-11));
        assertThat(flow.lossPower).isCloseTo((3.5 - 1.5) * 150, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "3.2, 4.2, 50, 50, 1e9, 30",
        "3.2, 4.2, 50, 25, 1e9, 25",
        "3.6, 4.2, 50, 50, 1e9, 0",
        "3.2, 3.9, 50, 25, -1e9, -40",
        "3.2, 3.9, 35, 25, -1e9, -35",
        "3.2, 3.4, 50, 50, -1e9, 0"
    })
    void tightestRatingSetsTheCurrentAndNeverReversesIt(
            double lowest, double highest, double charging, double discharging, double demand, double current) {
        Flow flow = solve(resistive(new Cell.Ratings(lowest, highest, charging, discharging)), at(0.5), demand, 0);

        assertThat(flow.limited).isTrue();
        assertThat(flow.current).isCloseTo(current, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1e9, 3.4", "-1e9, 3.7"})
    void longStepEndsWithTheOpenCircuitVoltageAtTheLimit(double demand, double limit) {
        Flow flow = solve(resistive(new Cell.Ratings(3.4, 3.7, 1e9, 1e9)), at(0.5), demand, 1e5);

        assertThat(3.5 - flow.current * 1e5 / CHARGE).isCloseTo(limit, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 8, 400})
    void meanVoltageOfAPulseIsThatOfTheRcStepResponses(double duration) {
        Cell cell = new Cell(
                CHARGE,
                new VoltageCurve(3, 4),
                0.01,
                new Cell.Branch(0.004, 10),
                new Cell.Branch(0.006, 200),
                1,
                1,
                new Cell.Ratings(0, 5, 20, 20),
                NO_EFFECT);
        StoreState state = at(0.5);
        state.polarization1 = -0.03;
        state.polarization2 = 0.05;
        double first = 0.08 + (-0.03 - 0.08) * -Math.expm1(-duration / 10) * 10 / duration;
        double second = 0.12 + (0.05 - 0.12) * -Math.expm1(-duration / 200) * 200 / duration;
        double openCircuit = 3.5 - 20 * duration / 2 / CHARGE;

        assertThat(solve(cell, state, ANY_POWER, duration).voltage)
                .isCloseTo(openCircuit - 0.2 - first - second, within(1e-13));
    }

    @Test
    void floatChargeMakesUpForSelfDischargeAndAllBecomesHeat() {
        Cell cell = new Cell(CHARGE, new VoltageCurve(3, 4), 0.01, NO_BRANCH, NO_BRANCH, 0.9, 1, UNLIMITED, NO_EFFECT);
        StoreState state = at(0.8);
        state.full = true;
        Flow flow = new Flow();
        new CellBank(cell, 1, 1, 1e-5).solve(state, -ANY_POWER, 600, 1, 298.15, flow);

        assertThat(flow.current).isCloseTo(-1e-5 * 0.8 * CHARGE / 0.9, within(1e-14));
        assertThat(flow.chargeRate).isZero();
        assertThat(flow.lossPower).isCloseTo(-flow.terminalPower, within(1e-14));
    }

    @Test
    void fadedCellEmptiesAndCyclesFasterAtTheSameCurrent() {
        StoreState state = at(0.5);
        state.health = 0.75;
        Flow flow = solve(resistive(UNLIMITED), state, 3.3 * 20, 0);

        assertThat(flow.chargeRate).isCloseTo(-20 / 27_000.0, within(1e-17));
        assertThat(flow.cycleRate).isCloseTo(20 / 54_000.0, within(1e-17));
    }

    private static Flow solve(Cell cell, StoreState state, double demand, double duration) {
        Flow flow = new Flow();
        new CellBank(cell, 1, 1, 0).solve(state, demand, duration, 1, 298.15, flow);
        return flow;
    }
}
