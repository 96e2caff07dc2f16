package org.hres.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TracesTest {
    private static final int CAPACITY = 16;

    @Property(tries = 300, seed = "1")
    void everyGroupKeepsItsLowestAndHighestValueInOrder(@ForAll @IntRange(min = 1, max = 700) int rows) {
        double[] values = new Random(rows).doubles(rows).toArray();
        Traces traces = traces(values);

        double[] times = traces.column(0);
        double[] kept = traces.column(1);
        assertThat(kept.length).isLessThanOrEqualTo(CAPACITY);
        assertThat(times).startsWith(0).endsWith(rows - 1);
        for (int point = 0; point < kept.length; point += 2) {
            int from = (int) (point / 2 * traces.groupSize());
            double[] group = Arrays.copyOfRange(values, from, (int) Math.min(rows, from + traces.groupSize()));
            DoubleSummaryStatistics range = Arrays.stream(group).summaryStatistics();
            double[] extremes = Arrays.stream(group)
                    .filter(value -> value == range.getMin() || value == range.getMax())
                    .toArray();
            assertThat(Arrays.copyOfRange(kept, point, Math.min(kept.length, point + 2)))
                    .containsExactly(extremes);
        }
    }

    @Test
    void rowsThatFitAreKeptAsTheyAre() {
        double[] values = new Random(1).doubles(CAPACITY).toArray();
        assertThat(traces(values).column(1)).containsExactly(values);
    }

    @Test
    void aPeakAmongMissingValuesIsKeptAndTheRestStaysAGap() {
        double[] values = new double[1000];
        Arrays.fill(values, Double.NaN);
        values[3] = 7;
        double[] kept = traces(values).column(1);
        assertThat(kept).startsWith(7, 7);
        assertThat(Arrays.stream(kept).skip(2).allMatch(Double::isNaN)).isTrue();
    }

    private static Traces traces(double[] values) {
        Traces traces = new Traces(2, CAPACITY);
        IntStream.range(0, values.length).forEach(row -> traces.add(new double[] {row, values[row]}));
        return traces;
    }
}
