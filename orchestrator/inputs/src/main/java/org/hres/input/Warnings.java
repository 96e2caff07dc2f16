package org.hres.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Collects a run's warnings, each once, and only so many: an FMU may warn at every step. */
public final class Warnings implements Consumer<String> {
    private static final int KEPT = 50;

    private static final Pattern TIME = Pattern.compile(" \\(at t = \\S+ s\\)$");

    /** By their words without the time. */
    private final Map<String, String> kept = new LinkedHashMap<>();

    private final Consumer<String> listener;
    private long dropped;

    /** The listener hears each warning that is kept, as it comes. */
    public Warnings(Consumer<String> listener) {
        this.listener = listener;
    }

    /** The end of a warning that came up at a time in s. The same words at another time are the same warning. */
    public static String at(double time) {
        return " (at t = "
                + BigDecimal.valueOf(Math.round(time * 1e3), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s)";
    }

    @Override
    public void accept(String warning) {
        String words = TIME.matcher(warning).replaceFirst("");
        if (kept.size() >= KEPT) {
            dropped += kept.containsKey(words) ? 0 : 1;
        } else if (kept.putIfAbsent(words, warning) == null) {
            listener.accept(warning);
        }
    }

    public List<String> list() {
        List<String> all = new ArrayList<>(kept.values());
        if (dropped > 0) {
            all.add(dropped + " more warnings are not shown");
        }
        return all;
    }
}
