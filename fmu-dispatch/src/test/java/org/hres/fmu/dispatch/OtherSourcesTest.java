package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class OtherSourcesTest {
    private static final List<String> CHANNELS = List.of("Wind", "Pv", "Other");

    @Test
    void allThreeClassesOfSourceAreCurtailedAlike() {
        Bench dispatch = dispatch(600, 100, 300, 800);

        assertThat(dispatch.get("curtailedPower")).isEqualTo(600);
        assertThat(limits(dispatch)).containsExactly(new double[] {50, 150, 400}, within(1e-12));
    }

    @Test
    void idleOtherSourcesGetRoomToStartOnlyIfThereAreAny() {
        assertThat(dispatch(600, 100, 0, 0).get("otherPowerLimit")).isPositive();
        assertThat(dispatch(600, 100, 0, 0).set("otherSources", false).get("otherPowerLimit"))
                .isZero();
    }

    @Property(tries = 300, seed = "1")
    void theSourcesFillTheExportLimitAndCannotPassIt(@ForAll long seed) {
        Random random = new Random(seed);
        double[] available =
                random.doubles(3, -100, 500).map(power -> Math.max(0, power)).toArray();
        double exportLimit = random.nextDouble(1000);
        double[] limits = limits(dispatch(exportLimit, available).set("otherSources", random.nextBoolean()));

        double delivered = IntStream.range(0, 3)
                .mapToDouble(i -> Math.min(available[i], limits[i]))
                .sum();
        assertThat(DoubleStream.of(limits).sum()).isCloseTo(exportLimit, within(1e-9));
        assertThat(delivered)
                .isCloseTo(Math.min(exportLimit, DoubleStream.of(available).sum()), within(1e-9));
    }

    private static Bench dispatch(double exportLimit, double... available) {
        Bench dispatch =
                new Bench(new Dispatch()).set("exportLimit", exportLimit).set("otherSources", true);
        for (int i = 0; i < available.length; i++) {
            dispatch.set("available" + CHANNELS.get(i) + "Power", available[i]);
        }
        return dispatch;
    }

    private static double[] limits(Bench dispatch) {
        return CHANNELS.stream()
                .mapToDouble(channel -> dispatch.get(channel.toLowerCase(Locale.ROOT) + "PowerLimit"))
                .toArray();
    }
}
