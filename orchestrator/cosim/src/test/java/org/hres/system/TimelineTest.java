package org.hres.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Property(tries = 300, seed = "1")
    void aTimeIsTheNearestDoubleToItsDecimalValue(
            @ForAll @IntRange(min = 1, max = 99_999) int microseconds,
            @ForAll @IntRange(min = 1, max = 1_000_000_000) int count) {
        BigDecimal step = BigDecimal.valueOf(microseconds, 6);
        double duration = step.multiply(BigDecimal.valueOf(count)).doubleValue();

        Timeline timeline = Timeline.covering(0, duration, step.doubleValue(), "here");

        assertThat(timeline.steps()).isEqualTo(count);
        assertThat(timeline.duration()).isEqualTo(duration);
    }

    @Test
    void aFractionOfAStepIsNoWholeRatio() {
        assertThat(Timeline.wholeRatio(0.3, 0.1)).isEqualTo(3);
        assertThat(Timeline.wholeRatio(0.35, 0.1)).isEqualTo(-1);
    }

    @Test
    void aRunOfNoStepOrOfTooManyIsRefused() {
        assertThatThrownBy(() -> Timeline.covering(0, 1, 2, "here"))
                .hasMessageContaining("shorter than its step of 2 s");
        assertThatThrownBy(() -> Timeline.covering(0, 1e9, 1e-3, "here"))
                .hasMessageContaining("more than 2000000000 steps");
    }
}
