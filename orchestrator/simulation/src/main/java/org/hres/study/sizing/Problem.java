package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hres.scenario.StudyKeys;
import org.hres.settings.Setting;
import org.hres.study.Result;
import org.hres.study.Trial;

/** A scenario's {@code size} section: what may vary, what is to be least or greatest, and under which constraints. */
final class Problem {
    private final Map<String, DesignVariable> byName = new LinkedHashMap<>();
    private final List<DesignVariable> variables;
    private final List<Constraint> constraints;
    private final List<Setting> namedFigures = new ArrayList<>();
    private final String objective;
    private final boolean maximises;
    private final long firstSeed;
    private final long draws;

    Problem(Setting size, long firstSeed) {
        this.firstSeed = firstSeed;
        draws = size.get(StudyKeys.DRAWS);
        size.get(StudyKeys.VARY).forEach((name, setting) -> add(DesignVariable.read(name, setting), setting));
        variables = List.copyOf(byName.values());
        if (variables.isEmpty()) {
            throw size.at(StudyKeys.VARY).error("is missing: what to size; docs/studies.md has examples");
        }
        maximises = size.has(StudyKeys.MAXIMISE);
        if (maximises == size.has(StudyKeys.MINIMISE)) {
            throw size.error("needs either minimise or maximise, with a figure such as economics.netPresentCost");
        }
        Setting aim = size.at(maximises ? StudyKeys.MAXIMISE : StudyKeys.MINIMISE);
        objective = aim.text();
        constraints =
                size.get(StudyKeys.CONSTRAINTS).stream().map(Constraint::read).toList();
        Stream.of(aim, size.at(StudyKeys.AGAINST))
                .filter(name -> name.isPresent() && !byName.containsKey(name.text()))
                .forEach(namedFigures::add);
        size.get(StudyKeys.CONSTRAINTS).forEach(constraint -> namedFigures.add(constraint.at(StudyKeys.FIGURE)));
        namedFigures.addAll(size.get(StudyKeys.FIGURES).items());
    }

    List<DesignVariable> variables() {
        return variables;
    }

    Optional<DesignVariable> variable(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** Each place where the user names a figure of a run. */
    List<Setting> namedFigures() {
        return namedFigures;
    }

    String objective() {
        return objective;
    }

    boolean maximises() {
        return maximises;
    }

    long draws() {
        return draws;
    }

    Lattice lattice() {
        return new Lattice(variables.stream().map(DesignVariable::count).toList());
    }

    /** The scenario's values at a point. */
    Map<String, String> settings(List<Integer> point) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            String value = variables.get(i).text(point.get(i));
            variables.get(i).keys().forEach(key -> settings.put(key, value));
        }
        return settings;
    }

    /** A point's runs, whose seeds are the same for every point. */
    List<Trial> trials(List<Integer> point) {
        Map<String, String> settings = settings(point);
        return LongStream.range(0, draws)
                .mapToObj(draw -> new Trial(settings, firstSeed + draw, false))
                .toList();
    }

    Candidate judge(List<Integer> point, List<Result> results) {
        double value = value(point, results, objective);
        if (Double.isNaN(value) || results.stream().anyMatch(Result::hasFailed)) {
            return new Candidate(point, results, Double.NaN, Double.POSITIVE_INFINITY);
        }
        double violation = constraints.stream()
                .mapToDouble(constraint -> constraint.violation(results))
                .sum();
        return new Candidate(point, results, maximises ? -value : value, violation);
    }

    /** A candidate's value of a variable in SI, or the mean of a figure over its draws. */
    double value(Candidate candidate, String name) {
        return value(candidate.point(), candidate.draws(), name);
    }

    private double value(List<Integer> point, List<Result> results, String name) {
        DesignVariable variable = byName.get(name);
        return variable == null ? Candidate.mean(results, name) : variable.inSi(point.get(variables.indexOf(variable)));
    }

    private void add(DesignVariable variable, Setting setting) {
        for (DesignVariable other : byName.values()) {
            if (variable.keys().stream().anyMatch(key -> other.keys().stream().anyMatch(key::equalsIgnoreCase))) {
                throw setting.error("sets the same key as " + other.name());
            }
        }
        byName.put(variable.name(), variable);
    }
}
