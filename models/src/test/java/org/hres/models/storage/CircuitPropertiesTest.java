package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.models.storage.FineStepCell.FIRST_VOLTAGE;
import static org.hres.models.storage.FineStepCell.LOSS;
import static org.hres.models.storage.FineStepCell.SECOND_VOLTAGE;
import static org.hres.models.storage.FineStepCell.STATE_OF_CHARGE;
import static org.hres.models.storage.FineStepCell.TEMPERATURE;
import static org.hres.models.storage.SampleCells.CHARGE;
import static org.hres.models.storage.SampleCells.UNLIMITED;
import static org.hres.models.storage.SampleCells.at;
import static org.hres.models.storage.SampleCells.ideal;
import static org.hres.models.storage.SampleCells.single;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random cells under random demands. */
class CircuitPropertiesTest {
    private static final Cell.Ratings TIGHT = new Cell.Ratings(3.02, 3.6, 30, 40);

    @Property(tries = 30, seed = "1")
    void longStepsAgreeWithAFineIntegrationOfTheEquations(@ForAll long seed) {
        assertAgreesWithFineSteps(new Random(seed), 200, 1);
    }

    /** A long step is cut into pieces of about 40 s, and the error is of second order in their length. */
    @Property(tries = 30, seed = "4")
    void stepsOfASecondAgreeThreeHundredTimesBetter(@ForAll long seed) {
        assertAgreesWithFineSteps(new Random(seed), 1, 1 / 300.0);
    }

    @Property(tries = 200, seed = "2")
    void eachPieceMovesTheChargeThatItsCurrentCarries(@ForAll long seed) {
        Random random = new Random(seed);
        Cell cell = SampleCells.random(random, TIGHT);
        EquivalentCircuit circuit = single(cell, 0);
        StoreState state = at(random.nextDouble());
        state.health = random.nextDouble(0.5, 1);
        Flow flow = new Flow();
        for (int piece = 0; piece < 30; piece++) {
            double before = state.stateOfCharge.value;
            circuit.window.mark(state);
            double duration = circuit.step(state, 100 * random.nextGaussian(), random.nextDouble(0.01, 100), flow);

            double stored = -flow.current * duration * (flow.current < 0 ? cell.coulombicEfficiency() : 1);
            assertThat((state.stateOfCharge.value - before) * CHARGE * state.health)
                    .isCloseTo(stored, within(1e-10));
        }
    }

    @Property(tries = 200, seed = "3")
    void energyThatLeavesAnInsulatedCellsChargeIsAtItsTerminalsOrInItsHeat(@ForAll long seed) {
        Random random = new Random(seed);
        Cell cell = insulated(SampleCells.random(random, TIGHT));
        Store store = ideal(single(cell, random.nextDouble(1e-4)));
        StoreState state = at(random.nextDouble());
        double initialEnergy = store.storedEnergy(state);
        for (int i = 0; i < 5; i++) {
            store.advance(state, 100 * random.nextGaussian(), random.nextDouble(0.01, 300));
        }

        double delivered = state.dischargedEnergy.value - state.chargedEnergy.value;
        double heat = cell.thermal().heatCapacity() * (state.temperature - 298.15);
        assertThat(initialEnergy - store.storedEnergy(state)).isCloseTo(delivered + heat, within(1e-7));
    }

    private static void assertAgreesWithFineSteps(Random random, int step, double scale) {
        Cell cell = SampleCells.random(random, UNLIMITED);
        double selfDischargeRate = random.nextDouble(2e-5);
        StoreState state = at(random.nextDouble(0.4, 0.6));
        state.lifeUsed = random.nextDouble();
        state.ambientTemperature = random.nextDouble(283, 313);
        FineStepCell fine = new FineStepCell(cell, selfDischargeRate, state);
        Store store = ideal(single(cell, selfDischargeRate));
        for (int i = 0; i < 4; i++) {
            double power = random.nextDouble(20, 40) * (random.nextBoolean() ? 1 : -1);
            for (int time = 0; time < 200; time += step) {
                store.advance(state, power, step);
            }
            fine.advance(power, 200);

            assertThat(state.stateOfCharge.value).isCloseTo(fine.get(STATE_OF_CHARGE), within(2e-5 * scale));
            assertThat(state.polarization1).isCloseTo(fine.get(FIRST_VOLTAGE), within(6e-4 * scale));
            assertThat(state.polarization2).isCloseTo(fine.get(SECOND_VOLTAGE), within(2e-4 * scale));
            assertThat(state.temperature).isCloseTo(fine.get(TEMPERATURE), within(0.01 * scale));
            assertThat(state.lossEnergy.value).isCloseTo(fine.get(LOSS), withinPercentage(0.1 * scale));
        }
    }

    private static Cell insulated(Cell cell) {
        return new Cell(
                cell.charge(),
                cell.curve(),
                cell.seriesResistance(),
                cell.first(),
                cell.second(),
                cell.coulombicEfficiency(),
                cell.endOfLifeResistance(),
                cell.ratings(),
                new Thermal(cell.thermal().heatCapacity(), 0, cell.thermal().resistanceCoefficient()));
    }
}
