package org.hres.study.sizing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The candidates that have been tried. An optimiser sees a problem only through this. */
final class Search {
    private final Lattice lattice;
    private final Function<List<List<Integer>>, List<Candidate>> judge;
    private final Map<List<Integer>, Candidate> tried = new LinkedHashMap<>();
    private @Nullable Candidate best;

    /** Takes what judges a batch of points, whose runs can be done side by side. */
    Search(Lattice lattice, Function<List<List<Integer>>, List<Candidate>> judge) {
        this.lattice = lattice;
        this.judge = judge;
    }

    Lattice lattice() {
        return lattice;
    }

    /** Judges those of some points that are new. */
    void tryAll(List<List<Integer>> points) {
        List<List<Integer>> fresh =
                points.stream().filter(point -> !hasTried(point)).distinct().toList();
        for (Candidate candidate : judge.apply(fresh)) {
            tried.put(candidate.point(), candidate);
            if (best == null || Candidate.RANKING.compare(candidate, best) < 0) {
                best = candidate;
            }
        }
    }

    /**
     * Tries an optimiser's generations, and then a {@link Descent} from the best candidate.
     *
     * @param generation gives the next one, once the last has been tried
     * @param patience the generations with no better candidate after which it stops
     * @return whether it stopped so, and not at the most generations
     */
    boolean optimise(Supplier<List<List<Integer>>> generation, long most, long patience) {
        long idle = 0;
        for (long number = 0; number < most && idle < patience; number++) {
            idle = improves(generation.get()) ? 0 : idle + 1;
        }
        new Descent(this).refine(most);
        return idle >= patience;
    }

    boolean hasTried(List<Integer> point) {
        return tried.containsKey(point);
    }

    /** The candidate at a point that has been tried. */
    Candidate at(List<Integer> point) {
        return Objects.requireNonNull(tried.get(point));
    }

    Candidate best() {
        return Objects.requireNonNull(best);
    }

    /** All of them, in the order of trying. */
    List<Candidate> candidates() {
        return List.copyOf(tried.values());
    }

    private boolean improves(List<List<Integer>> points) {
        List<Integer> before = best == null ? List.of() : best.point();
        tryAll(points);
        return !best().point().equals(before);
    }
}
