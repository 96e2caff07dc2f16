package org.hres.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Collects a run's warnings, each once, and only so many: an FMU may warn at every step. */
public final class Warnings implements Consumer<String> {
    private static final int KEPT = 50;

    private final Set<String> kept = new LinkedHashSet<>();
    private final Consumer<String> listener;
    private long dropped;

    /** The listener hears each warning that is kept, as it comes. */
    public Warnings(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String warning) {
        if (kept.size() >= KEPT) {
            dropped += kept.contains(warning) ? 0 : 1;
        } else if (kept.add(warning)) {
            listener.accept(warning);
        }
    }

    public List<String> list() {
        List<String> all = new ArrayList<>(kept);
        if (dropped > 0) {
            all.add(dropped + " more warnings are not shown");
        }
        return all;
    }
}
