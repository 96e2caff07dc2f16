package org.hres.weather.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecentBlocksTest {
    private final RecentBlocks recent = new RecentBlocks();
    private int draws;

    @Test
    void aBlockIsAlwaysWhatADrawWouldGiveWhateverWasDoneToTheLast() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            // So large that the blocks push each other out.
            int size = random.nextBoolean() ? 100_000 : 200_000;
            RecentBlocks.Name name = new RecentBlocks.Name(random.nextInt(3) - 1, size, random.nextInt(4) - 1);

            double[] block = get(name, size);

            assertThat(Arrays.equals(block, drawn(name, size))).as("%s", name).isTrue();
            Arrays.fill(block, Double.NaN);
        }
        assertThat(draws).isBetween(25, 499);
    }

    @Test
    void aSeedsBlocksAreDrawnOnce() {
        for (int i = 0; i < 300; i++) {
            get(new RecentBlocks.Name(7, 900, i % 100), 1024);
        }
        assertThat(draws).isEqualTo(100);
    }

    private double[] get(RecentBlocks.Name name, int size) {
        return recent.get(name, size, () -> {
            draws++;
            return drawn(name, size);
        });
    }

    private static double[] drawn(RecentBlocks.Name name, int size) {
        double[] values = new double[size];
        Arrays.fill(values, name.seed() * 1e9 + name.interval() * 1e3 + name.block());
        return values;
    }
}
