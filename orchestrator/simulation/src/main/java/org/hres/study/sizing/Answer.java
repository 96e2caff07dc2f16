package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hres.results.WholeFile;
import org.hres.scenario.StudyKeys;
import org.hres.settings.Key;
import org.hres.study.Csv;
import org.hres.study.Result;

/**
 * What a search found, and the forms of it that programs read.
 *
 * @param best the first in {@link Candidate#RANKING}, which breaks a constraint if all do
 */
record Answer(
        Problem problem,
        StudyKeys.Method method,
        List<Candidate> tried,
        Candidate best,
        Optional<Front> front,
        Optional<Autonomy> autonomy) {

    List<String> alerts() {
        if (!best.isFeasible()) {
            return List.of(
                    best.isJudged()
                            ? "no candidate keeps the constraints; the nearest is shown"
                            : "no candidate has all the figures that the study needs");
        }
        List<String> alerts = new ArrayList<>();
        for (int i = 0; i < best.point().size(); i++) {
            DesignVariable variable = problem.variables().get(i);
            if (variable.count() > 2 && best.point().get(i) == variable.count() - 1) {
                alerts.add(variable.name() + " is at its highest value; a wider range may hold a better answer");
            }
        }
        return alerts;
    }

    Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("method", Key.literal(method));
        summary.put("draws", problem.draws());
        summary.put("candidates", tried.size());
        summary.put("possibleCandidates", problem.lattice().size());
        summary.put("objective", problem.objective());
        summary.put("feasible", best.isFeasible());
        if (best.isJudged()) {
            summary.put(best.isFeasible() ? "best" : "nearest", describe(best, Result.namesIn(best.draws())));
        }
        autonomy.ifPresent(rule -> summary.put("autonomy", rule.summary()));
        front.ifPresent(trade -> {
            List<String> figures = List.of(problem.objective(), trade.against());
            summary.put("against", trade.against());
            summary.put(
                    "front",
                    trade.candidates().stream()
                            .map(each -> describe(each, figures))
                            .toList());
        });
        return summary;
    }

    /** The content of {@code candidates.csv}. */
    WholeFile.Content table() {
        List<String> names = new ArrayList<>(variableNames());
        names.addAll(Result.namesIn(
                tried.stream().flatMap(each -> each.draws().stream()).toList()));
        Set<List<Integer>> onFront = front.stream()
                .flatMap(trade -> trade.candidates().stream())
                .map(Candidate::point)
                .collect(Collectors.toSet());
        List<String> header = new ArrayList<>(names);
        header.addAll(List.of("feasible", "onFront", "failedRuns"));
        return Csv.of(header, tried, candidate -> {
            List<Object> row = new ArrayList<>();
            names.forEach(name -> row.add(problem.value(candidate, name)));
            row.add(candidate.isFeasible() ? 1 : 0);
            row.add(onFront.contains(candidate.point()) ? 1 : 0);
            row.add(candidate.draws().stream().filter(Result::hasFailed).count());
            return row;
        });
    }

    List<String> variableNames() {
        return problem.variables().stream().map(DesignVariable::name).toList();
    }

    private Map<String, Object> describe(Candidate candidate, List<String> figures) {
        Map<String, Object> about = new LinkedHashMap<>();
        about.put("variables", values(candidate, variableNames()));
        about.put("settings", problem.settings(candidate.point()));
        about.put("figures", values(candidate, figures));
        return about;
    }

    private Map<String, Double> values(Candidate candidate, List<String> names) {
        Map<String, Double> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(name, problem.value(candidate, name)));
        return values;
    }
}
