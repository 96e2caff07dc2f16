package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.component.Real;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JunctionTest {
    private static Bench stores(double power1, double power2) {
        return new Bench(new Junction())
                .set("availableChargePower1", power1)
                .set("availableDischargePower1", power1)
                .set("availableChargePower2", power2)
                .set("availableDischargePower2", power2)
                .set("stateOfCharge1", 0.5)
                .set("stateOfCharge2", 0.5);
    }

    @Test
    void treeOfJunctionsCurtailsThreeSourcesAlike() {
        Bench lower = new Bench(new Junction()).set("availablePower1", 100).set("availablePower2", 300);
        Bench upper = new Bench(new Junction())
                .set("availablePower1", lower.get("availablePower"))
                .set("availablePower2", 400);
        assertThat(upper.get("powerLimit1")).isEqualTo(Real.UNLIMITED);
        lower.set("powerLimit", upper.set("powerLimit", 400).get("powerLimit1"));
        assertThat(lower.get("powerLimit1")).isEqualTo(50);
        assertThat(lower.get("powerLimit2")).isEqualTo(150);
        assertThat(upper.get("powerLimit2")).isEqualTo(200);
    }

    @Test
    void storesShareInProportionAndReportTheirWeightedCharge() {
        Bench junction = stores(100, 300)
                .set("capacity1", 1)
                .set("capacity2", 3)
                .set("stateOfCharge1", 0.9)
                .set("powerDemand", -200);
        assertThat(junction.get("powerDemand1")).isEqualTo(-50);
        assertThat(junction.get("powerDemand2")).isEqualTo(-150);
        assertThat(junction.get("stateOfCharge")).isCloseTo(0.6, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 60, 3600})
    void fastStoreGivesTheSameEnergyAfterAStepAtAnyStepSize(double step) {
        Bench junction = stores(1e6, 1e6)
                .set("sharing", "timeScale")
                .set("dispatchInterval", step)
                .start()
                .set("powerDemand", 1e5);
        double energy = 0;
        for (long left = Math.round(3600 / step); left > 0; left--) {
            energy += junction.get("powerDemand1") * step;
            junction.step(step);
        }
        assertThat(energy).isCloseTo(1e5 * 60, within(1e-3));
    }

    @Test
    void largeStoreRefillsTheFastOne() {
        Bench junction = stores(1e5, 1e6).set("sharing", "timeScale").set("stateOfCharge1", 0.25);
        assertThat(junction.get("powerDemand1")).isCloseTo(-0.2 * 0.25 * 1e5, within(1e-9));
        assertThat(junction.get("powerDemand2")).isEqualTo(-junction.get("powerDemand1"));
    }

    @Test
    void sixteenSourcesAreCurtailedAlike() {
        Bench junction = new Bench(new Junction()).set("members", 16).set("powerLimit", 34);
        for (int member = 1; member <= 16; member++) {
            junction.set("availablePower" + member, member);
        }

        assertThat(junction.get("availablePower")).isEqualTo(136);
        for (int member = 1; member <= 16; member++) {
            assertThat(junction.get("powerLimit" + member)).isCloseTo(member / 4.0, within(1e-13));
        }
    }

    @Test
    void generatorsAndBusPowersHavePortsOfTheirOwn() {
        Bench junction = new Bench(new Junction()).set("members", 3).set("generatorPowerDemand", 300);
        for (int member = 1; member <= 3; member++) {
            junction.set("availableGeneratorPower" + member, 100 * member)
                    .set("minimumGeneratorPower" + member, 30 * member)
                    .set("committedGeneratorPower" + member, member == 2 ? 60 : 0)
                    .set("activePower" + member, 5 - 2 * member)
                    .set("reactivePower" + member, -member)
                    .set("ratedApparentPower" + member, 7);
        }

        assertThat(values(junction, "availableGeneratorPower", "minimumGeneratorPower", "committedGeneratorPower"))
                .containsExactly(600, 180, 60);
        assertThat(values(junction, "generatorPowerDemand1", "generatorPowerDemand2", "generatorPowerDemand3"))
                .containsExactly(new double[] {50, 100, 150}, within(1e-12));
        assertThat(values(junction, "activePower", "reactivePower", "ratedApparentPower"))
                .containsExactly(3, -6, 21);
        assertThat(values(junction, "availablePower", "availableChargePower", "availableDischargePower"))
                .containsOnly(0);
    }

    @Test
    void sharingByTimeScaleRefusesAThirdStore() {
        assertThatThrownBy(() -> stores(1, 1)
                        .set("sharing", "timeScale")
                        .set("members", 3)
                        .start())
                .hasMessageContaining("members must be 2");
    }

    private static double[] values(Bench junction, String... names) {
        return Stream.of(names).mapToDouble(junction::get).toArray();
    }

    @Property(tries = 200, seed = "1")
    void membersMeetEveryDemandAndLimitThatTheyCan(@ForAll boolean byTimeScale, @ForAll long seed) {
        Random random = new Random(seed);
        int members = byTimeScale ? 2 : 2 + random.nextInt(15);
        Bench junction = new Bench(new Junction())
                .set("members", members)
                .set("sharing", byTimeScale ? "timeScale" : "proportional");
        for (int i = 0; i < 20; i++) {
            for (int member = 1; member <= members; member++) {
                junction.set("availablePower" + member, random.nextGaussian())
                        .set("availableChargePower" + member, Math.max(0, random.nextGaussian()))
                        .set("availableDischargePower" + member, Math.max(0, random.nextGaussian()))
                        .set("stateOfCharge" + member, random.nextDouble());
            }
            double demand = random.nextGaussian();
            double limit = Math.max(0, random.nextGaussian());
            junction.set("powerDemand", demand).set("powerLimit", limit);
            double stored = 0;
            double generated = 0;
            for (int member = 1; member <= members; member++) {
                double share = junction.get("powerDemand" + member);
                assertThat(share)
                        .isBetween(
                                -junction.get("availableChargePower" + member) - 1e-15,
                                junction.get("availableDischargePower" + member) + 1e-15);
                stored += share;
                generated += Math.min(junction.get("availablePower" + member), junction.get("powerLimit" + member));
            }
            double possible = Math.max(
                    -junction.get("availableChargePower"), Math.min(demand, junction.get("availableDischargePower")));
            assertThat(stored).isCloseTo(possible, within(5e-15 * members));
            assertThat(generated).isCloseTo(Math.min(limit, junction.get("availablePower")), within(5e-15 * members));
            junction.step(100 * random.nextDouble() + 0.01);
        }
    }
}
