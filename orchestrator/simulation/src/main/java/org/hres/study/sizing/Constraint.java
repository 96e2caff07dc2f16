package org.hres.study.sizing;

import java.util.Arrays;
import java.util.List;
import org.hres.scenario.StudyKeys;
import org.hres.settings.Setting;
import org.hres.study.FigureText;
import org.hres.study.Result;

/** Bounds on a figure, in its own unit. One that is not given is infinite. */
record Constraint(String figure, double atLeast, double atMost, boolean inEveryDraw) {
    static Constraint read(Setting setting) {
        String figure = setting.get(StudyKeys.FIGURE);
        Setting lower = setting.at(StudyKeys.AT_LEAST);
        Setting upper = setting.at(StudyKeys.AT_MOST);
        if (!lower.isPresent() && !upper.isPresent()) {
            throw setting.error("needs atMost or atLeast");
        }
        double atLeast = lower.isPresent() ? lower.quantity(FigureText.unit(figure)) : Double.NEGATIVE_INFINITY;
        double atMost = upper.isPresent() ? upper.quantity(FigureText.unit(figure)) : Double.POSITIVE_INFINITY;
        if (atMost < atLeast) {
            throw upper.refuse("but it must be at least " + lower.text());
        }
        return new Constraint(figure, atLeast, atMost, setting.get(StudyKeys.IN_EVERY_DRAW));
    }

    /** How far a candidate's draws lie beyond the bounds, as a share of the bound; infinite if one lacks the figure. */
    double violation(List<Result> draws) {
        double[] values =
                draws.stream().mapToDouble(draw -> draw.figure(figure)).toArray();
        return inEveryDraw
                ? Arrays.stream(values).map(this::violation).max().orElseThrow()
                : violation(Candidate.mean(draws, figure));
    }

    private double violation(double value) {
        if (Double.isNaN(value)) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = Math.max(atLeast, Math.min(atMost, value));
        return value == bound ? 0 : Math.abs(value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }
}
