package org.hres.study.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.random.MersenneTwister;

/** The least x + 2y + 4z with xyz at least 1000 is 60, at (20, 10, 5), by the inequality of means. */
class OptimisersTest {
    private static final double STEP = 0.25;

    @Property(tries = 40, seed = "1")
    void bothComeWithinTwoPercentOnACurvedConstraintAmongFourMillionPoints(@ForAll long seed, @ForAll boolean genetic) {
        Search search = new Search(
                new Lattice(List.of(161, 161, 161)),
                points -> points.stream().map(OptimisersTest::judge).toList());
        MersenneTwister random = new MersenneTwister(seed);
        search.optimise(genetic ? new Genetic(search, 16, random) : new Swarm(search, 16, random), 40, 8);
        assertThat(search.best().isFeasible()).isTrue();
        assertThat(search.best().cost()).isBetween(60.0, 1.02 * 60);
        assertThat(search.candidates()).hasSizeLessThan(1500);
    }

    private static Candidate judge(List<Integer> point) {
        double x = STEP * point.get(0);
        double y = STEP * point.get(1);
        double z = STEP * point.get(2);
        return new Candidate(point, List.of(), x + 2 * y + 4 * z, Math.max(0, 1 - x * y * z / 1000));
    }
}
