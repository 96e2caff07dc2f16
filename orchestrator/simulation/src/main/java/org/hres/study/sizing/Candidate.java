package org.hres.study.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.hres.study.Result;

/**
 * One set of sizes, with its runs.
 *
 * @param cost the objective, with its sign such that less is better; NaN if a run failed or lacks the figure
 * @param violation the sum over the constraints; 0 if it keeps them all
 */
record Candidate(List<Integer> point, List<Result> draws, double cost, double violation) {
    /** Best first: by violation, so that no penalty has to be weighed against cost; then by cost; then the smaller. */
    static final Comparator<Candidate> RANKING = Comparator.comparingDouble(Candidate::violation)
            .thenComparingDouble(Candidate::cost)
            .thenComparing(Candidate::point, Candidate::compare);

    /** A figure's mean over some draws; NaN if one of them lacks it. */
    static double mean(List<Result> draws, String figure) {
        return StatUtils.mean(
                draws.stream().mapToDouble(draw -> draw.figure(figure)).toArray());
    }

    boolean isFeasible() {
        return violation == 0;
    }

    /** Whether its objective and all its constrained figures are known. */
    boolean isJudged() {
        return Double.isFinite(violation);
    }

    private static int compare(List<Integer> first, List<Integer> second) {
        return Arrays.compare(first.toArray(Integer[]::new), second.toArray(Integer[]::new));
    }
}
