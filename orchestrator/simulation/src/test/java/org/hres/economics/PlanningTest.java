package org.hres.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.input.InputException;
import org.hres.run.RunOptions;
import org.hres.summary.RunSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
    private static final String ARBITRAGE = """
            time: {duration: 24 h, step: 1 h}
            economics:
              exportPricePerKWh: &price {points: [[0 h, 0.1], [6 h, 0.3], [12 h, 0.1], [18 h, 0.3]]}
              importPricePerKWh: *price
            components:
              battery:
                type: Storage
                parameters:
                  {capacity: 90 kWh, minimumStateOfCharge: 0, initialStateOfCharge: 0, chargeEfficiency: 0.9,
                   dischargeEfficiency: 0.8}
              dispatch: {type: Dispatch, planning: {horizon: 12 h, every: 3 h}}
            """;

    @TempDir
    Path folder;

    @Test
    void storeBuysCheapAndSellsDear() throws IOException {
        RunSummary run = run();
        assertThat(run.trade().orElseThrow().importCost()).isCloseTo(2 * 100 * 0.1, within(1e-6));
        assertThat(run.trade().orElseThrow().exportRevenue()).isCloseTo(2 * 72 * 0.3, within(1e-6));
    }

    @Test
    void storeRestsWhereItsLossesEatTheSpread() throws IOException {
        RunSummary run = run("components.battery.parameters.dischargeEfficiency=0.35");
        assertThat(run.trade()).isPresent();
        assertThat(run.energyKWh().orElseThrow().charged()).isCloseTo(0, within(1e-6));
    }

    @Test
    void loadBeyondTheImportLimitComesBeforeMoney() throws IOException {
        RunSummary run = run(
                "load.points=[[0 h, 0], [13 h, 100 kW], [14 h, 0]]",
                "components.dispatch.parameters.importLimit=40 kW");
        assertThat(run.energyKWh().orElseThrow().load()).isCloseTo(100, within(1e-6));
        assertThat(run.energyKWh().orElseThrow().unserved()).isCloseTo(0, within(1e-6));
    }

    @Test
    void resumedRunHasTheSameBill() throws IOException {
        OptionalDouble none = OptionalDouble.empty();
        RunSummary paused = Priced.run(
                new RunOptions(folder, none, OptionalDouble.of(13 * 3600), Optional.empty(), none), ARBITRAGE);
        assertThat(paused.trade().orElseThrow().exportRevenue()).isCloseTo(72 * 0.3, within(1e-6));
        RunSummary resumed = Priced.run(new RunOptions(folder, none, none, Optional.of(folder), none), ARBITRAGE);
        assertThat(resumed.economics()).isPresent().isEqualTo(run().economics());
    }

    @ParameterizedTest
    @CsvSource({
        "economics=null, needs prices",
        "economics.importPricePerKWh=0.2, t = 21600 s",
        "components.dispatch.parameters.strategy=firming, needs the strategy schedule",
        "components.dispatch.inputs.scheduledPower=1 kW, nothing else may set it",
        "components.dispatch.planning.every=13 h, the horizon has at most 12",
        "time.step=10 s, a horizon has at most 1000",
        "components.other.type=Storage, one store at most",
        "components.battery.planning.horizon=1 h, applies only to the plant's own Dispatch"
    })
    void planThatCannotBeMadeIsRefused(String override, String message) {
        assertThatThrownBy(() -> run(override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private RunSummary run(String... overrides) throws IOException {
        return Priced.run(RunOptions.into(folder), ARBITRAGE, overrides);
    }
}
