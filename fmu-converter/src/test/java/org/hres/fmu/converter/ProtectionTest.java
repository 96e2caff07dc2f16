package org.hres.fmu.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.converter.BareSource.RATED;
import static org.hres.fmu.converter.BareSource.bench;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the settings of IEEE 1547-2018, category III. */
class ProtectionTest {
    private static final double INSTANT = 1e-6;

    @ParameterizedTest
    @CsvSource({
        "60,gridVoltage,1.201,0.16,overVoltage2",
        "60,gridVoltage,1.2,13,overVoltage1",
        "60,gridVoltage,1.101,13,overVoltage1",
        "60,gridVoltage,0.879,21,underVoltage1",
        "60,gridVoltage,0.5,21,underVoltage1",
        "60,gridVoltage,0.499,2,underVoltage2",
        "60,gridVoltage,0,2,underVoltage2",
        "60,gridFrequency,62.01,0.16,overFrequency2",
        "60,gridFrequency,61.99,300,overFrequency1",
        "60,gridFrequency,61.21,300,overFrequency1",
        "60,gridFrequency,58.49,300,underFrequency1",
        "60,gridFrequency,56.51,300,underFrequency1",
        "60,gridFrequency,56.49,0.16,underFrequency2",
        "50,gridFrequency,51.01,300,overFrequency1",
        "50,gridFrequency,47.08,0.16,underFrequency2"
    })
    void eachRelayTripsAtItsTime(double nominal, String input, double value, double time, String cause) {
        Bench source = bench().set("nominalFrequency", nominal).step(7).set(input, value);
        assertThat(source.step(time - INSTANT).text("converterState")).isEqualTo("inService");
        assertThat(source.step(2 * INSTANT).text("converterState")).isEqualTo("tripped");
        assertThat(source.text("tripCause")).isEqualTo(cause);
        assertThat(source.get("converterCurrent")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"60,1.1,61.2", "60,0.88,58.5", "50,1,50.99", "50,1,48.76", "50,0.99,60"})
    void nothingTripsWithinTheLevels(double nominal, double voltage, double frequency) {
        Bench source = bench().set("nominalFrequency", nominal).step(1);
        source.set("gridVoltage", voltage).set("gridFrequency", frequency).step(1e4);
        assertThat(source.text("tripCause")).isEqualTo("none");
    }

    @Test
    void aRelayStartsAgainAfterTheVoltageHasComeBack() {
        Bench source = bench().start();
        for (int dip = 0; dip < 3; dip++) {
            source.set("gridVoltage", 0.3).step(1.9).set("gridVoltage", 0.9).step(0.01);
        }
        assertThat(source.text("converterState")).isEqualTo("inService");
    }

    @Test
    void theReturnWaitsFiveUnbrokenMinutesAndThenRampsForFive() {
        Bench source = bench().start().set("gridVoltage", 0).step(3);
        source.set("gridVoltage", 1)
                .step(299)
                .set("gridFrequency", 60.11)
                .step(1)
                .set("gridFrequency", 60);
        source.set("gridVoltage", 0.916).step(400).set("gridVoltage", 1);
        assertThat(source.step(300 - INSTANT).text("converterState")).isEqualTo("tripped");
        assertThat(source.step(75 + INSTANT).get("power")).isCloseTo(0.25 * RATED, within(1e-3));
        assertThat(source.text("converterState")).isEqualTo("returning");
        assertThat(source.step(325).text("converterState")).isEqualTo("inService");
        assertThat(source.get("energy")).isCloseTo((150 + 100) * RATED, within(1.0));
    }

    @Test
    void withoutProtectionNothingTrips() {
        Bench source = bench().set("gridProtection", false).start().set("gridVoltage", 1.25);
        assertThat(source.step(1000).text("converterState")).isEqualTo("inService");
    }
}
