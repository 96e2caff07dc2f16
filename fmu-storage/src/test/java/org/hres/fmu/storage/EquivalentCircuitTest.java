package org.hres.fmu.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.storage.Stores.HOUR;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class EquivalentCircuitTest {
    private static final double CHARGE = 100 * HOUR;
    private static final double ANY_POWER = 1e6;

    /** One 100 Ah cell whose voltage rises in a line, with 1 mΩ in all and no effect of temperature. */
    private static Bench cell(double emptyVoltage, double fullVoltage) {
        Bench cell = Stores.circuit()
                .set("cellsInSeries", 1)
                .set("capacity", CHARGE * (emptyVoltage + fullVoltage) / 2)
                .set("resistanceTemperatureCoefficient", 0)
                .set("minimumStateOfCharge", 0)
                .set("maximumChargePower", ANY_POWER)
                .set("maximumDischargePower", ANY_POWER);
        for (int percent = 0; percent <= 100; percent += 10) {
            cell.set("openCircuitVoltage" + percent, emptyVoltage + (fullVoltage - emptyVoltage) * percent / 100);
        }
        return cell;
    }

    private static Bench withoutBranches(Bench cell) {
        return cell.set("seriesResistance", 1e-3)
                .set("polarizationResistance1", 0)
                .set("polarizationResistance2", 0);
    }

    @Test
    void currentPulseAndRestFollowTheTwoExponentials() {
        Bench cell = cell(3, 4)
                .set("maximumCellDischargeCurrent", 100)
                .set("powerDemand", ANY_POWER)
                .step(30);
        double first = 100 * 2e-4 * (1 - Math.exp(-30 / 10.0));
        double second = 100 * 3e-4 * (1 - Math.exp(-30 / 200.0));
        double openCircuit = 3.5 - 100 * 30 / CHARGE;
        assertThat(cell.get("dcCurrent")).isCloseTo(100, within(1e-10));
        assertThat(cell.get("dcVoltage")).isCloseTo(openCircuit - 100 * 5e-4 - first - second, within(1e-12));
        cell.set("powerDemand", 0).step(20);
        assertThat(cell.get("dcVoltage"))
                .isCloseTo(openCircuit - first * Math.exp(-2) - second * Math.exp(-0.1), within(1e-12));
    }

    @Test
    void chargeAtTheVoltageLimitTapersExponentially() {
        Bench cell = withoutBranches(cell(3, 4))
                .set("maximumCellVoltage", 3.6)
                .set("powerDemand", -ANY_POWER)
                .step(720);
        double timeConstant = 1e-3 * CHARGE;
        assertThat(cell.get("dcVoltage")).isCloseTo(3.6, within(1e-12));
        assertThat(cell.get("dcCurrent")).isCloseTo(-100 * Math.exp(-720 / timeConstant), withinPercentage(0.05));
        assertThat(cell.step(100 * HOUR).get("stateOfCharge")).isBetween(0.6 - 1e-6, 0.6 + 1e-12);
    }

    @Test
    void powerNeverPassesTheMatchedLoadMaximum() {
        Bench cell = withoutBranches(cell(3, 4)).set("minimumCellVoltage", 0).set("maximumCellDischargeCurrent", 1e6);
        assertThat(cell.set("powerDemand", ANY_POWER).get("power"))
                .isCloseTo(3.5 * 3.5 / 4e-3, withinPercentage(1e-10));
    }

    @Test
    void capacitorHoldsHalfCVSquaredAndChargesFromZeroVolts() {
        Bench cell = withoutBranches(cell(0, 2.7))
                .set("minimumCellVoltage", 0)
                .set("initialStateOfCharge", 0)
                .set("maximumCellChargeCurrent", 100)
                .set("powerDemand", -ANY_POWER)
                .step(HOUR / 2);
        assertThat(cell.get("storedEnergy")).isCloseTo(CHARGE / 2.7 * 1.35 * 1.35 / 2, withinPercentage(1e-9));
        assertThat(cell.get("lossEnergy")).isCloseTo(100 * 100 * 1e-3 * HOUR / 2, withinPercentage(1e-9));
    }

    @Test
    void ohmicHeatWarmsTheCellWithItsThermalTimeConstant() {
        Bench cell = withoutBranches(cell(3, 4))
                .set("maximumCellDischargeCurrent", 100)
                .set("powerDemand", ANY_POWER)
                .step(1000);
        assertThat(cell.get("cellTemperature")).isCloseTo(298.15 + 10 * (1 - Math.exp(-1000 / 2000.0)), within(1e-9));
    }

    @Test
    void coldAndAgeRaiseTheResistance() {
        Bench cell = withoutBranches(cell(3, 4))
                .set("resistanceTemperatureCoefficient", 0.02)
                .set("ambientTemperature", 273.15)
                .set("initialLifeUsed", 1)
                .set("powerDemand", 100);
        assertThat((3.5 - cell.get("dcVoltage")) / cell.get("dcCurrent"))
                .isCloseTo(1.5e-3 * Math.exp(0.5), withinPercentage(1e-9));
    }

    @Test
    void coulombicLossSlowsTheCharge() {
        Bench cell = cell(3, 4)
                .set("coulombicEfficiency", 0.9)
                .set("maximumCellChargeCurrent", 20)
                .set("powerDemand", -ANY_POWER)
                .step(HOUR);
        assertThat(cell.get("stateOfCharge")).isCloseTo(0.5 + 0.9 * 0.2, within(1e-12));
    }

    @Test
    void fallingVoltageCurveIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(Stores.circuit().set("openCircuitVoltage40", 3.0)::start)
                .withMessageContaining("openCircuitVoltage40");
    }
}
