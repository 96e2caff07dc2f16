package org.hres.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Interpolation;
import org.hres.series.Pieces;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.hres.table.Heading;
import org.hres.weather.formats.SignalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalsTest {
    private static final PhysicalUnit WATT = PhysicalUnit.parse("W");

    @TempDir
    Path folder;

    private Signal read(String yaml, double duration) {
        Setting setting = Setting.parse(yaml, "s.yaml", folder).named("input");
        Signals.SECTION.check(setting);
        return Weather.read(Setting.absent(), Setting.absent())
                .signals(duration, unused -> {})
                .read(setting, WATT);
    }

    @Test
    void aStepIsExactOnBothSidesThoughTheStepTimesAreRounded() {
        Signal signal = read("step: {at: 0.3 s, from: 0.1 kW, to: 0.7 kW}", 1);
        assertThat(signal.mean(2 * 0.1, 3 * 0.1)).isEqualTo(100);
        assertThat(signal.mean(3 * 0.1, 4 * 0.1)).isEqualTo(700);
        assertThat(signal.mean(0.3, 0.3)).isEqualTo(700);
        assertThat(signal.mean(0.2, 0.4)).isCloseTo(400, within(1e-9));
    }

    @Test
    void rampsAndPointsHaveTheMeansOfTheirShapes() {
        assertThat(read("ramp: {at: 10, duration: 10, from: 0, to: 8}", 40).mean(0, 40))
                .isEqualTo(5);
        assertThat(read("points: [[0, 2], [1 min, 4]]", 120).mean(0, 120)).isEqualTo(3);
        assertThat(read("{points: [[0, 2], [1 min, 4]], interpolation: linear}", 120)
                        .mean(0, 120))
                .isEqualTo(3.5);
        assertThat(read("150 kW", 1).mean(0, 1)).isEqualTo(150e3);
    }

    @Test
    void aFileIsConvertedAndMustCoverTheRun() throws IOException {
        Path file = Files.writeString(
                folder.resolve("u.csv"), "time,p [kW],u[1],on\n0,1,5,false\n10,1,6,true\n10,3,6,true\n20,3,7,true\n");
        assertThat(read("{file: u.csv, column: p}", 20).mean(0, 20)).isEqualTo(2000);
        assertThatThrownBy(() -> read("{file: u.csv, column: p}", 60)).hasMessageContaining("ends at 20 s");
        assertThatThrownBy(() -> read("{file: u.csv, column: p, unit: m/s}", 20))
                .hasMessageContaining("needs a power");
        assertThat(new SignalFile(Setting.absent().with("file", file.toString(), "test")).headings())
                .extracting(Heading::text)
                .containsExactly("p [kW]", "u[1]", "on");
        assertThat(read("{file: u.csv, column: 'u[1]', unit: W, interpolation: linear}", 20)
                        .mean(0, 10))
                .isEqualTo(5.5);
        assertThat(read("{file: u.csv, column: 'on'}", 20).mean(10, 10)).isEqualTo(1);
    }

    @Test
    void twoKindsOrNoneAreRefused() {
        assertThatThrownBy(() -> read("{constant: 1, points: [[0, 1]]}", 1))
                .hasMessageContaining("both constant and points");
        assertThatThrownBy(() -> read("{interpolation: hold}", 1)).hasMessageContaining("needs a value");
        assertThatThrownBy(() -> read("points: [[5, 1], [4, 1]]", 1)).hasMessageContaining("earlier");
    }

    @Property(seed = "3", tries = 100)
    void resamplingConservesTheIntegralInAnyOrder(@ForAll long seed, @ForAll Interpolation interpolation) {
        Random random = new Random(seed);
        double[] times = random.doubles(30, 0, 100).sorted().toArray();
        double[] values = random.doubles(30, -5, 5).toArray();
        double integral = values[0] * times[0] + values[29] * (100 - times[29]);
        for (int i = 0; i < 29; i++) {
            double end = values[interpolation == Interpolation.LINEAR ? i + 1 : i];
            integral += (values[i] + end) / 2 * (times[i + 1] - times[i]);
        }
        Signal thrice = Pieces.periodic(new Samples(times, values, interpolation), 100, 17);
        int steps = 1 + random.nextInt(200);
        double step = 300.0 / steps;
        double[] means = IntStream.range(0, steps)
                .mapToDouble(i -> thrice.mean(i * step, (i + 1) * step))
                .toArray();
        double sum = 0;
        for (int i = steps - 1; i >= 0; i--) {
            assertThat(thrice.mean(i * step, (i + 1) * step)).isEqualTo(means[i]);
            sum += means[i] * step;
        }
        assertThat(sum).isCloseTo(3 * integral, within(1e-9));
    }
}
