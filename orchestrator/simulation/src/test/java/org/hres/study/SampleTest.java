package org.hres.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void p90IsTheLowEnd() {
        Sample sample = new Sample(IntStream.rangeClosed(0, 20).mapToDouble(i -> 100 - 5 * i));
        assertThat(Stream.of(100, 90, 50, 12, 0).map(sample::exceededBy))
                .zipSatisfy(
                        List.of(0.0, 10.0, 50.0, 88.0, 100.0),
                        (got, due) -> assertThat(got).isCloseTo(due, within(1e-12)));
    }

    @Test
    void theMeansMarginFollowsStudentsTable() {
        Sample sample = new Sample(DoubleStream.of(1, 2, 3, 4, 5, Double.NaN));
        assertThat(sample.margin()).isCloseTo(2.776445 * Math.sqrt(2.5 / 5), within(1e-6));
    }

    @Test
    void theMedianOfAHundredLiesBetweenTheFortiethAndTheSixtyFirst() {
        assertThat(new Sample(IntStream.rangeClosed(1, 100).asDoubleStream()).interval(50))
                .containsExactly(40.0, 61.0);
    }

    @Test
    void tooFewDrawsGiveNoBound() {
        assertThat(new Sample(DoubleStream.of(1)).margin()).isNaN();
        assertThat(new Sample(DoubleStream.of(1, 2, 3)).interval(90).get(0)).isNaN();
        assertThat(new Sample(DoubleStream.empty()).summary()).containsEntry("p50", Double.NaN);
    }

    @Test
    void theIntervalOfP90HoldsTheTrueValueNineteenTimesInTwenty() {
        Random random = new Random(1);
        double truth = -Math.log(0.9);
        long held = Stream.generate(() -> new Sample(random.doubles(200).map(p -> -Math.log(p))).interval(90))
                .limit(2000)
                .filter(interval -> interval.get(0) <= truth && truth <= interval.get(1))
                .count();
        assertThat(held / 2000.0).isBetween(0.94, 0.985);
    }
}
