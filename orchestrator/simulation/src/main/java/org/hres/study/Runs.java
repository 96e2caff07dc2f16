package org.hres.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.hres.master.RunException;
import org.hres.run.Monitor;
import org.hres.scenario.StudyKeys;
import org.hres.settings.Setting;

/** Gives the results of trials. None is done twice, and none that the journal holds is done at all. */
public final class Runs {
    private final Journal journal;
    private final Workers workers;
    private final Monitor monitor;
    private final Map<Trial, Result> known = new HashMap<>();
    private final Map<List<String>, List<String>> nameLists = new HashMap<>();
    private final Map<Trial, Result> asked = new LinkedHashMap<>();
    private long done;
    private long due;

    Runs(Journal journal, Workers workers, Monitor monitor) {
        this.journal = journal;
        this.workers = workers;
        this.monitor = monitor;
    }

    /**
     * The results, in the order of the trials.
     *
     * @throws RunException if the study is interrupted
     */
    public List<Result> of(List<Trial> trials) {
        List<Result> results = obtain(trials);
        results.forEach(result -> asked.putIfAbsent(result.trial(), result));
        if (asked.size() > StudyKeys.MOST_RUNS) {
            throw new RunException("the study has passed " + StudyKeys.MOST_RUNS + " runs; give it fewer");
        }
        return results;
    }

    /**
     * Does a few of the study's trials ahead of the rest, so that bad input shows at once. It is bad input if all of
     * them are refused, or if none has a figure that the user named.
     */
    public void pilot(List<Trial> trials, List<Setting> figures) {
        List<Result> results = obtain(trials);
        if (results.stream().allMatch(Result::refused)) {
            String[] placeAndProblem = results.get(0).failure().split(": ", 2);
            throw new InputException(
                    placeAndProblem.length > 1 ? placeAndProblem[0] : "the scenario",
                    placeAndProblem[placeAndProblem.length - 1]);
        }
        List<String> names = Result.namesIn(results);
        for (Setting figure : figures) {
            if (!names.isEmpty() && !names.contains(figure.text())) {
                throw figure.refuse("which is no figure of a run" + Suggestions.hint(figure.text(), names));
            }
        }
    }

    /** Every result that has been asked for, in that order. */
    List<Result> all() {
        return List.copyOf(asked.values());
    }

    /** How many runs this process has done. */
    synchronized long done() {
        return done;
    }

    synchronized void remember(Result result) {
        known.put(result.trial(), result.withNames(nameLists.computeIfAbsent(result.names(), names -> names)));
    }

    private List<Result> obtain(List<Trial> trials) {
        List<Trial> missing = trials.stream()
                .filter(trial -> !known.containsKey(trial))
                .distinct()
                .toList();
        due += missing.size();
        if (!missing.isEmpty()) {
            workers.run(missing, this::finish, monitor);
        }
        if (!known.keySet().containsAll(missing)) {
            throw new RunException("interrupted with " + known.size() + " runs finished; the same command resumes");
        }
        return trials.stream()
                .map(trial -> Objects.requireNonNull(known.get(trial)))
                .toList();
    }

    private void finish(Result result) {
        // A failure may be the machine's, so a resumed study tries that run again.
        if (!result.hasFailed()) {
            journal.add(result);
        }
        synchronized (this) {
            remember(result);
            done++;
            monitor.progress(done, due);
        }
    }
}
