package org.hres.fmu.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.converter.BareSource.RATED;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.component.State;
import org.hres.fmi.runtime.Bench;
import org.hres.fmi.runtime.Snapshot;
import org.junit.jupiter.api.Test;

class ConverterPropertiesTest {
    private static final String[] MODES = {"none", "powerFactor", "voltVar", "demand"};

    @Property(tries = 200, seed = "7")
    void theCurrentLimitAndTheRatingAreNeverPassed(@ForAll long seed) {
        Random random = new Random(seed);
        double limit = 0.8 + 0.7 * random.nextDouble();
        Bench source = configured(new Bench(new BareSource(true)), random)
                .set("currentLimit", limit)
                .start();
        for (int i = 0; i < 60; i++) {
            double step = disturb(source, random);
            for (int look = 0; look < 2; look++) {
                double apparent = Math.hypot(source.get("power"), source.get("reactivePower")) / RATED;
                assertThat(apparent).isLessThanOrEqualTo(Math.min(1, limit * source.get("gridVoltage")) + 1e-12);
                assertThat(source.get("converterCurrent")).isLessThanOrEqualTo(limit + 1e-12);
                source.step(step);
            }
        }
    }

    @Property(tries = 40, seed = "7")
    void theClosedFormAgreesWithTheSolver(@ForAll long seed) {
        Bench closed = run(new Bench(new BareSource(true)), seed);
        Bench solved = run(new Bench(new BareSource(false), 1e-9), seed);
        for (String counter : new String[] {"energy", "reactiveEnergy"}) {
            assertThat(closed.get(counter)).isCloseTo(solved.get(counter), within(1e-4 * RATED * closed.time()));
        }
        assertThat(closed.get("power")).isCloseTo(solved.get("power"), within(1e-4 * RATED));
        assertThat(closed.text("converterState")).isEqualTo(solved.text("converterState"));
    }

    @Test
    void aQuarterOfAnHourWithVoltVarIsOneExactSlice() {
        BareSource component = new BareSource(true);
        Bench source = new Bench(component).set("reactiveMode", "voltVar").start();
        source.set("gridVoltage", 1.08).step(900);
        double settled = -0.44 * RATED / Math.sqrt(1 - 0.44 * 0.44);
        assertThat(source.get("reactiveEnergy")).isCloseTo(settled * (900 - 5 / Math.log(10)), within(1e-3));
        assertThat(source.get("energy")).isCloseTo(900 * RATED, within(1e-3));
        assertThat(component.slices).isEqualTo(1);
    }

    @Test
    void leftAloneTheConverterPassesAnyPowerAndAddsNoState() {
        BareSource component = new BareSource(false);
        Bench source = new Bench(component)
                .set("nominalFrequency", 50)
                .set("available", Math.PI * RATED)
                .step(10);
        assertThat(source.get("power")).isEqualTo(Math.PI * RATED);
        assertThat(component.declarations().states())
                .filteredOn(State::isActive)
                .extracting(State::name)
                .containsExactly("energy");
    }

    @Test
    void aStateSavedBeforeTheFirstDisturbanceRepeatsTheRunToTheBit() {
        Bench source = new Bench(new BareSource(false)).step(1);
        Snapshot asleep = source.instance().savedStates().save();
        double[] energies = new double[2];
        for (int i = 0; i < energies.length; i++) {
            source.instance().savedStates().restore(asleep);
            source.step(1)
                    .set("gridVoltage", 0.3)
                    .step(0.2)
                    .set("gridVoltage", 1)
                    .step(0.3);
            energies[i] = source.get("energy");
        }
        assertThat(energies[1]).isEqualTo(energies[0]).isLessThan(2.2 * RATED);
    }

    private static Bench run(Bench bench, long seed) {
        Random random = new Random(seed);
        Bench source = configured(bench, random).start();
        for (int i = 0; i < 25; i++) {
            source.step(disturb(source, random));
        }
        return source;
    }

    private static Bench configured(Bench source, Random random) {
        String mode = MODES[random.nextInt(MODES.length)];
        return source.set("converterRating", RATED)
                .set("reactiveMode", mode)
                .set("powerFactor", mode.equals("powerFactor") ? 0.5 + 0.5 * random.nextDouble() : 1)
                .set("powerFactorExcitation", random.nextBoolean() ? "absorbing" : "injecting")
                .set("currentPriority", random.nextBoolean() ? "reactive" : "active")
                .set("voltWatt", random.nextBoolean())
                .set("syntheticInertia", random.nextBoolean() ? 5 : 0)
                .set("returnDelay", 1)
                .set("returnRampTime", 5);
    }

    /** Sets every input, and gives a step from 1 ms to 30 s. */
    private static double disturb(Bench source, Random random) {
        boolean fault = random.nextInt(4) == 0;
        source.set(
                        "gridVoltage",
                        fault ? Math.max(0, 1.5 * random.nextDouble() - 0.1) : 0.9 + 0.2 * random.nextDouble())
                .set("gridFrequency", random.nextBoolean() ? 60 : 60 + 0.5 * random.nextGaussian())
                .set("available", 1.3 * RATED * random.nextDouble())
                .set("powerLimit", 2 * RATED * random.nextDouble())
                .set("reactivePowerDemand", RATED * random.nextGaussian());
        return Math.pow(10, 4.5 * random.nextDouble() - 3);
    }
}
