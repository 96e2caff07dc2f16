package org.hres.fmu.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.converter.BareSource.RATED;
import static org.hres.fmu.converter.BareSource.bench;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the default curves of IEEE 1547-2018, worked out by hand. */
class SupportCurvesTest {
    @ParameterizedTest
    @CsvSource({"0.9,0.44", "0.92,0.44", "0.95,0.22", "0.98,0", "1.02,0", "1.035,-0.11", "1.08,-0.44", "1.095,-0.44"})
    void voltVarCoversNinetyPercentOfItsCurveInFiveSeconds(double voltage, double share) {
        Bench source = bench().set("reactiveMode", "voltVar")
                .set("available", 0.5 * RATED)
                .start();
        source.set("gridVoltage", voltage);
        assertThat(source.get("reactivePowerTarget")).isCloseTo(share * RATED, within(1e-6));
        assertThat(source.get("reactivePower")).isZero();
        assertThat(source.step(5).get("reactivePower")).isCloseTo(0.9 * share * RATED, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.05,1", "1.06,1", "1.07,0.75", "1.09,0.25", "1.1,0"})
    void voltWattCoversNinetyPercentOfItsCurveInTenSeconds(double voltage, double share) {
        Bench source = bench().set("voltWatt", true).start().set("gridVoltage", voltage);
        assertThat(source.step(10).get("power")).isCloseTo((1 - 0.9 * (1 - share)) * RATED, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"60,60.03,0", "60,60.336,-0.1", "60,59.664,0.1", "60,60.936,-0.3", "50,50.286,-0.1", "50,49.464,0.2"})
    void droopCountsFromThePowerBeforeTheEvent(double nominal, double frequency, double change) {
        Bench source = bench().set("nominalFrequency", nominal)
                .set("powerLimit", 0.6 * RATED)
                .step(1);
        source.set("gridFrequency", frequency);
        assertThat(source.step(5).get("power")).isCloseTo((0.6 + 0.9 * change) * RATED, within(1e-3));
        assertThat(source.step(100).get("power")).isCloseTo((0.6 + change) * RATED, within(1e-3));
    }

    @Test
    void aLimitCanHelpTheDroopButNotUndoIt() {
        Bench source = bench().set("powerLimit", 0.6 * RATED)
                .step(1)
                .set("gridFrequency", 59.664)
                .step(100);
        assertThat(source.set("powerLimit", 0.2 * RATED).get("power")).isCloseTo(0.7 * RATED, within(1e-3));
        assertThat(source.set("powerLimit", 0.8 * RATED).get("power")).isEqualTo(0.8 * RATED);
        source.set("powerLimit", 0.2 * RATED).set("gridFrequency", 60);
        // From 0.1 to 0.001 of the rated power takes two response times.
        assertThat(source.step(9.99).get("power")).isCloseTo(0.601 * RATED, within(10.0));
        assertThat(source.step(0.02).get("power")).isEqualTo(0.2 * RATED);
    }

    @Test
    void risingSupplyIsHeldBackDuringOverFrequency() {
        Bench source = bench().set("available", 0.5 * RATED)
                .step(1)
                .set("gridFrequency", 60.336)
                .step(100);
        assertThat(source.set("available", RATED).get("power")).isCloseTo(0.4 * RATED, within(1e-3));
    }

    @Test
    void syntheticInertiaGivesTheEnergyOfARotatingMass() {
        Bench source =
                bench().set("frequencyDroop", false).set("syntheticInertia", 5).set("powerLimit", 0.5 * RATED);
        source.start().set("gridFrequency", 59.7).step(20);
        assertThat(source.get("energy") - 0.5 * RATED * 20).isCloseTo(2 * 5 * RATED * 0.3 / 60, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"absorbing,0.4,0.4,-0.3", "injecting,0.4,0.4,0.3", "injecting,1,0.8,0.6", "absorbing,1,0.8,-0.6"})
    void aPowerFactorHoldsAtTheRatingToo(String excitation, double available, double active, double reactive) {
        Bench source = bench().set("reactiveMode", "powerFactor").set("powerFactor", 0.8);
        source.set("powerFactorExcitation", excitation)
                .set("available", available * RATED)
                .step(10);
        assertThat(source.get("power")).isCloseTo(active * RATED, within(1e-6));
        assertThat(source.get("reactivePower")).isCloseTo(reactive * RATED, within(1e-6));
        assertThat(source.get("reactiveEnergy")).isCloseTo(10 * reactive * RATED, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"reactive,0.6,0.8", "active,0.96,0.28"})
    void thePriorityDecidesWhatGivesWay(String priority, double active, double reactive) {
        Bench source = bench().set("currentPriority", priority).set("reactiveMode", "demand");
        source.set("reactivePowerDemand", 0.8 * RATED).set("available", 0.96 * RATED);
        assertThat(source.get("power")).isCloseTo(active * RATED, within(1e-6));
        assertThat(source.get("reactivePower")).isCloseTo(reactive * RATED, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0,1.1", "0.2,1.1", "0.5,0.76", "0.8,0.16", "0.9,0", "1.15,-0.1"})
    void aFaultDrawsTwiceItsDepthInReactiveCurrent(double voltage, double current) {
        Bench source = bench().set("available", 0).step(1).set("gridVoltage", voltage);
        assertThat(source.get("reactivePower")).isCloseTo(voltage * current * RATED, within(1e-6));
    }

    @Test
    void activePowerRecoversFromADipOnItsRamp() {
        Bench source = bench().set("recoveryRate", 0.5).step(1).set("gridVoltage", 0.2);
        assertThat(source.get("power")).isZero();
        source.step(0.3).set("gridVoltage", 1);
        assertThat(source.step(0.8).get("power")).isCloseTo(0.4 * RATED, within(1e-3));
        assertThat(source.step(2.2).get("power")).isEqualTo(RATED);
        assertThat(source.get("energy")).isCloseTo((1 + 1 + 1) * RATED, within(1e-4 * RATED));
    }

    @Test
    void settingsThatContradictEachOtherAreRefusedByName() {
        assertThatThrownBy(() -> bench().set("voltVarVoltage1", 0.99).start()).hasMessageContaining("voltVarVoltage2");
        assertThatThrownBy(() -> bench().set("powerFactor", 0.9).start()).hasMessageContaining("reactiveMode");
        assertThatThrownBy(() -> bench().set("nominalFrequency", 50)
                        .set("underFrequency1TripLevel", 58.5)
                        .start())
                .hasMessageContaining("underFrequency1TripLevel is 58.5");
        assertThatThrownBy(() -> bench().set("gridFrequency", 50).start())
                .hasMessageContaining("set nominalFrequency to 50");
    }
}
