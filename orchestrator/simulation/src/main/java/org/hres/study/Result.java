package org.hres.study;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What came of a trial.
 *
 * @param names of its figures; runs with the same figures share one list
 * @param duration s
 * @param traces time first; none unless the trial is traced
 * @param failure why it failed; empty if it did not
 * @param refused whether it failed on bad input, before its first step
 */
@SuppressWarnings("ArrayRecordComponent") // up to a million are held, and none is compared or changed
public record Result(
        Trial trial,
        List<String> names,
        double[] values,
        double duration,
        List<RecordedColumn> traces,
        List<String> warnings,
        String failure,
        boolean refused)
        implements Serializable {

    static Result failed(Trial trial, String failure, boolean refused) {
        return new Result(trial, List.of(), new double[0], Double.NaN, List.of(), List.of(), failure, refused);
    }

    /** The names of the figures that any of some runs has, in order. */
    public static List<String> namesIn(Collection<Result> results) {
        return results.stream()
                .map(Result::names)
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** A figure by its dotted name; NaN if the run has none such. */
    public double figure(String name) {
        int index = names.indexOf(name);
        return index < 0 ? Double.NaN : values[index];
    }

    Result withNames(List<String> shared) {
        return new Result(trial, shared, values, duration, traces, warnings, failure, refused);
    }

    Result reworded(UnaryOperator<String> wording) {
        List<String> reworded = warnings.stream().map(wording).toList();
        return new Result(trial, names, values, duration, traces, reworded, wording.apply(failure), refused);
    }
}
