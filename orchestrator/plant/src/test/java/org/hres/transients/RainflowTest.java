package org.hres.transients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RainflowTest {
    /** The example of ASTM E1049, as the Python package rainflow counts it: ranges 3, 4, 6, 8 and 9. */
    @Test
    void countsTheStandardsExample() {
        Rainflow rainflow = new Rainflow(4);
        List.of(-2, 1, -3, 5, -1, 3, -4, 4, -2).forEach(rainflow::add);

        assertThat(rainflow.cycles()).isEqualTo(4);
        assertThat(Math.pow(rainflow.equivalentRange(0, 1), 4))
                .isCloseTo(0.5 * 81 + 1.5 * 256 + 0.5 * 1296 + 4096 + 0.5 * 6561, within(1e-9));
    }

    @Property(seed = "1", tries = 300)
    void theCyclesCoverThePathExactlyOnce(@ForAll @Size(max = 200) List<@IntRange(min = -9, max = 9) Integer> series) {
        Rainflow rainflow = new Rainflow(1);
        series.forEach(rainflow::add);
        double path = 0;
        for (int i = 1; i < series.size(); i++) {
            path += Math.abs(series.get(i) - series.get(i - 1));
        }

        assertThat(2 * rainflow.equivalentRange(0, 1)).isEqualTo(path);
    }
}
