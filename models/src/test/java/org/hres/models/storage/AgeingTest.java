package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class AgeingTest {
    private static final Converter LOSSLESS = new Converter(1e6, 1e6, 1, 0, 0);

    @Test
    void sharesOfCalendarAndCycleLifeAdd() {
        Store store = new Store(LOSSLESS, lossless(1e6), new Ageing(1e4, 2, 0.8, 0));
        StoreState state = SampleCells.at(0.9);
        store.advance(state, 500, 1000);

        double lifeUsed = 1000 / 1e4 + 0.25 / 2;
        assertThat(state.lifeUsed).isCloseTo(lifeUsed, within(1e-15));
        assertThat(store.storedEnergy(state)).isCloseTo(0.4e6 * Math.pow(0.8, lifeUsed), within(1e-8));
    }

    @Test
    void fadingCapacityLosesItsContentAtTheSlopeOfTheHealthCurve() {
        Store store = new Store(LOSSLESS, lossless(1e6), new Ageing(1e4, 2, 0.8, 0));
        StoreState state = SampleCells.at(0.5);
        state.lifeUsed = 2;

        assertThat(store.flow(state, 0).lossPower)
                .isCloseTo(0.5e6 * 0.64 * Math.log(1 / 0.8) / 1e4, withinPercentage(1e-12));
    }

    @Test
    void circuitAgesAtItsCellsTemperatureAndNotTheAmbient() {
        Medium cell = SampleCells.single(SampleCells.resistive(SampleCells.UNLIMITED), 0);
        Store store = new Store(LOSSLESS, cell, new Ageing(1e4, 2, 0.8, Math.log(2) / 10));
        StoreState state = SampleCells.at(0.5);
        state.temperature = 318.15;

        assertThat(store.flow(state, 0).ageingRate).isCloseTo(4 / 1e4, withinPercentage(1e-11));
    }

    @Test
    void storeFarBeyondItsLifeKeepsSomeCapacityToDivideBy() {
        assertThat(new Ageing(1, 1, 0.01, 0).health(1e6)).isPositive();
    }

    private static Medium lossless(double capacity) {
        return new EnergyBalance(capacity, new Window(0, 1), 1, 1, 0);
    }
}
