package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The trade between the objective and one other figure: the candidates that no other beats in both.
 *
 * @param candidates in order of their objective, best first
 */
record Front(String against, List<Candidate> candidates) {
    private static final List<String> RELIABILITY =
            List.of("reliability.lossOfPowerSupplyProbability", "figures.unservedShare");

    /** A gain of a smaller share than this is no reason to pay more. */
    private static final double ROUNDING = 1e-9;

    /** The front among the candidates that keep the constraints on all other figures; nothing if no figure suits. */
    static Optional<Front> of(Problem problem, Optional<String> named, List<Candidate> tried) {
        return named.or(() ->
                        problem.constraints().stream().map(Constraint::figure).findFirst())
                .or(() -> RELIABILITY.stream()
                        .filter(name -> tried.stream().anyMatch(each -> !Double.isNaN(problem.value(each, name))))
                        .findFirst())
                .map(against -> new Front(against, unbeaten(problem, against, tried)));
    }

    private static List<Candidate> unbeaten(Problem problem, String against, List<Candidate> tried) {
        Map<Boolean, List<Constraint>> isOnFigure = problem.constraints().stream()
                .collect(Collectors.partitioningBy(
                        constraint -> constraint.figure().equals(against)));
        List<Constraint> others = isOnFigure.getOrDefault(false, List.of());
        boolean moreIsBetter = isOnFigure.getOrDefault(true, List.of()).stream()
                .anyMatch(constraint -> constraint.atMost() == Double.POSITIVE_INFINITY);
        ToDoubleFunction<Candidate> loss = candidate -> problem.value(candidate, against) * (moreIsBetter ? -1 : 1);
        List<Candidate> byCost = tried.stream()
                .filter(Candidate::isJudged)
                .filter(each -> others.stream().allMatch(constraint -> constraint.violation(each.draws()) == 0))
                .sorted(Comparator.comparingDouble(Candidate::cost)
                        .thenComparingDouble(loss)
                        .thenComparing(Candidate.RANKING))
                .toList();
        List<Candidate> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Candidate candidate : byCost) {
            double value = loss.applyAsDouble(candidate);
            if (value + ROUNDING * Math.abs(value) < least) {
                least = value;
                front.add(candidate);
            }
        }
        return front;
    }
}
