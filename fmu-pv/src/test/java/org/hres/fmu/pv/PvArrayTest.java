package org.hres.fmu.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.data.Percentage;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class PvArrayTest {
    private static final Percentage ROUNDING = withinPercentage(1e-7);

    /** The default array of 2,000 modules of 300 W, with its cells at the reference temperature. */
    static Bench array() {
        return new Bench(new PvArray()).set("thermalModel", "measured");
    }

    private static double modulePower(Bench bench) {
        return bench.set("irradiance", 600)
                        .set("measuredCellTemperature", 328.15)
                        .start()
                        .get("maximumDcPower")
                / 2000;
    }

    @Test
    void defaultArrayGives600KilowattsFittedOrNot() {
        assertThat(array().start().get("peakPower")).isCloseTo(600e3, ROUNDING);
        assertThat(array().start().get("power")).isCloseTo(0.96 * 600e3, ROUNDING);
        assertThat(array().set("model", "doubleDiode").start().get("dcVoltage")).isCloseTo(640, ROUNDING);
        assertThat(array().set("fitFromDatasheet", false).start().get("peakPower"))
                .isCloseTo(600e3, withinPercentage(1e-4));
    }

    @Test
    void efficiencyModelFollowsItsFormula() {
        Bench bench = array().set("model", "efficiency")
                .set("referenceEfficiency", 0.2)
                .set("packingFactor", 0.9)
                .set("moduleArea", 1.5);

        assertThat(modulePower(bench)).isCloseTo(0.2 * 0.9 * (1 - 0.004 * 30) * 1.5 * 600, ROUNDING);
        assertThat(bench.step(10).get("solarEnergy")).isCloseTo(600 * 1.5 * 2000 * 10, ROUNDING);
    }

    @Test
    void linearModelFollowsItsFormula() {
        assertThat(modulePower(array().set("model", "linearMpp")))
                .isCloseTo((32 - 0.12 * 30) * (9.375 + 0.005 * 30) * 0.6, ROUNDING);
    }

    @Test
    void fillFactorModelFollowsItsFormula() {
        Bench bench = array().set("model", "fillFactor")
                .set("fitFromDatasheet", false)
                .set("idealityFactor", 1.2)
                .set("seriesResistance", 0.25)
                .set("currentIrradianceExponent", 1.05)
                .set("voltageIrradianceCoefficient", 0.06)
                .set("voltageTemperatureExponent", 1.1);
        double voc = 39.8 * Math.pow(298.15 / 328.15, 1.1) / (1 + 0.06 * Math.log(1 / 0.6));
        double isc = 9.95 * Math.pow(0.6, 1.05);
        double u = voc / (1.2 * 60 * 8.617333262e-5 * 328.15);

        assertThat(modulePower(bench))
                .isCloseTo((u - Math.log(u + 0.72)) / (1 + u) * (1 - 0.25 * isc / voc) * voc * isc, ROUNDING);
    }

    @Test
    void cellsReachNoctAndFollowAStepWithTheirTimeConstant() {
        Bench bench = new Bench(new PvArray())
                .set("thermalTimeConstant", 300)
                .set("irradiance", 800)
                .set("ambientTemperature", 293.15);

        assertThat(bench.start().get("cellTemperature")).isCloseTo(318.15, within(1e-9));
        assertThat(bench.set("irradiance", 0).step(300).get("cellTemperature"))
                .isCloseTo(293.15 + 25 / Math.E, within(1e-9));
    }

    @Test
    void energyWhileWarmingIsTheIntegralOfTheLinearModel() {
        Bench bench = new Bench(new PvArray())
                .set("model", "linearMpp")
                .set("thermalTimeConstant", 300)
                .set("irradiance", 0)
                .start();
        double warming = 25 * (3600 - 300 * (1 - Math.exp(-12)));
        double warmingSquared = 625 * (3600 - 600 * (1 - Math.exp(-12)) + 150 * (1 - Math.exp(-24)));
        double expected =
                2000 * 0.8 * (300 * 3600 + (32 * 0.005 - 0.12 * 9.375) * warming - 0.12 * 0.005 * warmingSquared);

        assertThat(bench.set("irradiance", 800).step(3600).get("availableDcEnergy"))
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    @Test
    void clippingMovesTheArrayAboveItsMaximumPowerVoltage() {
        Bench bench = array().set("dcAcRatio", 1.25).set("dcLoss", 0.05).step(100);

        assertThat(bench.get("power")).isCloseTo(480e3, ROUNDING);
        assertThat(bench.get("dcPower")).isCloseTo(500e3, ROUNDING);
        assertThat(bench.get("dcVoltage")).isBetween(650.0, 796.0);
        assertThat(bench.get("clippedEnergy")).isCloseTo(100 * (570e3 - 500e3), ROUNDING);
    }

    @Test
    void aLimitCurtailsAndLeavesTheAvailablePowerAlone() {
        Bench bench = array().set("powerLimit", 96e3).step(10);

        assertThat(bench.get("energy")).isCloseTo(960e3, ROUNDING);
        assertThat(bench.get("dcPower")).isCloseTo(100e3, ROUNDING);
        assertThat(bench.get("availableEnergy")).isCloseTo(5760e3, ROUNDING);
        assertThat(bench.set("powerLimit", 0).get("dcVoltage")).isCloseTo(20 * 39.8, ROUNDING);
        assertThat(bench.set("powerLimit", Double.POSITIVE_INFINITY).get("power"))
                .isCloseTo(576e3, ROUNDING);
    }

    @Test
    void theWindowHoldsTheArrayOffItsMaximum() {
        Bench low = array().set("maximumDcVoltage", 500).start();

        assertThat(low.get("dcVoltage")).isEqualTo(500);
        assertThat(low.get("dcPower")).isBetween(500 * 937.5, 500 * 995.0);
        assertThat(array().set("minimumDcVoltage", 800).start().get("power")).isZero();
    }

    @Test
    void atNightAndUnderASensorsOffsetTheInverterOnlyDraws() {
        Bench bench = array().set("inverterCount", 4)
                .set("nightConsumption", 25)
                .set("irradiance", -3)
                .step(3600);

        assertThat(bench.get("power")).isEqualTo(-100);
        assertThat(bench.get("energy")).isEqualTo(-360e3);
        assertThat(bench.get("solarEnergy")).isZero();
    }

    @Property(seed = "5")
    void anArrayOfNoStringsGivesNothing(
            @ForAll Tracker.Tracking tracking, @ForAll InverterParameters.InverterModel inverter) {
        Bench bench = with(with(array(), "tracking", tracking), "inverterModel", inverter)
                .set("stringsInParallel", 0)
                .step(3600);

        assertThat(bench.get("energy")).isZero();
        assertThat(bench.get("dcPower")).isZero();
    }

    @Test
    void aDatasheetThatContradictsItselfIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> array().set("mppVoltage", 45).start())
                .withMessageContaining("mppVoltage is 45.0; it must be below openCircuitVoltage");
    }

    @Property(seed = "6", tries = 300)
    void noWeatherBreaksTheChainOfPowers(
            @ForAll ModuleParameters.Model model,
            @ForAll Tracker.Tracking tracking,
            @ForAll InverterParameters.InverterModel inverter,
            @ForAll @Size(6) List<@DoubleRange(min = -1, max = 2) Double> weather,
            @ForAll @DoubleRange(max = 7e5) double limit) {
        Bench bench = with(
                        with(with(new Bench(new PvArray()), "model", model), "tracking", tracking),
                        "inverterModel",
                        inverter)
                .set("nightConsumption", 50)
                .set("thermalTimeConstant", 200)
                .set("powerLimit", limit);
        for (double suns : weather) {
            bench.set("irradiance", suns > 0 ? 1000 * suns : suns < -0.9 ? 0 : Math.pow(10, 20 * suns))
                    .step(900);
            double power = bench.get("power");

            assertThat(power)
                    .isEqualTo(Math.min(bench.get("availablePower"), limit))
                    .isBetween(-50.0, bench.get("ratedPower"));
            assertThat(bench.get("dcPower")).isBetween(Math.max(0, power), bench.get("availableDcPower") + 1e-6);
            assertThat(bench.get("dcPower")).isLessThan(Math.max(0, power) / 0.93 + 5000);
            assertThat(bench.get("availableDcPower")).isLessThanOrEqualTo(bench.get("maximumDcPower") * (1 + 1e-9));
        }
    }

    @SuppressWarnings("EnumOrdinal") // the order is the FMI contract
    private static Bench with(Bench bench, String name, Enum<?> item) {
        return bench.set(name, item.ordinal() + 1);
    }
}
