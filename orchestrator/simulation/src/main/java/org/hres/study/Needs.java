package org.hres.study;

import java.io.Serializable;
import java.util.List;

/**
 * What a study needs from each run.
 *
 * @param figures those to keep besides the usual ones
 * @param traces what a traced run records, as in a scenario's {@code record}; none for the usual columns
 * @param loads the columns whose cycles an untraced run counts at every step, for figures under {@code transients}
 * @param place where the traces were named, for errors
 */
public record Needs(List<String> figures, List<String> traces, List<String> loads, String place)
        implements Serializable {
    private static final List<String> UNUSUAL =
            List.of("formatVersion", "time.", "exportLimit", "components.", "weather.seed", "weather.windHeight");

    /** Leaves out the figures that need no asking for, so that naming one does not make the study another. */
    public Needs {
        figures = figures.stream()
                .filter(name -> !isUsual(name))
                .distinct()
                .sorted()
                .toList();
    }

    /** With no loads. */
    public Needs(List<String> figures, List<String> traces, String place) {
        this(figures, traces, List.of(), place);
    }

    boolean keeps(String figure) {
        return isUsual(figure) || figures.contains(figure);
    }

    /** Settings and each component's last outputs are many, and seldom of use. */
    private static boolean isUsual(String figure) {
        for (String start : UNUSUAL) {
            if (figure.startsWith(start)) {
                return false;
            }
        }
        return true;
    }
}
