package org.hres.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the faults of some input, so that the user hears of them all at once. */
public final class Faults {
    private static final int MOST_SHOWN = 50;
    private static final Pattern LINE = Pattern.compile("^.*?:(\\d{1,9}): ");

    private final Set<String> found = new LinkedHashSet<>();
    private @Nullable InputException first;

    /** Does something for each item, and then throws for all that failed. */
    public static <T> void forEach(Iterable<T> items, Consumer<T> action) {
        Faults faults = new Faults();
        items.forEach(item -> faults.check(() -> action.accept(item)));
        faults.throwIfAny();
    }

    public void add(InputException refusal) {
        first = first == null ? refusal : first;
        found.addAll(refusal.faults());
    }

    /** Says whether it went through. */
    public boolean check(Runnable action) {
        return attempt(() -> {
                    action.run();
                    return action;
                })
                .isPresent();
    }

    /** Nothing if it was refused. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw together();
        }
    }

    /** All of them, in the order of their lines. */
    public InputException together() {
        List<String> shown = new ArrayList<>(found.stream()
                .sorted(Comparator.comparingInt(Faults::line))
                .limit(MOST_SHOWN)
                .toList());
        if (found.size() > MOST_SHOWN) {
            shown.add("more errors are not shown");
        }
        return new InputException(shown, first);
    }

    private static int line(String fault) {
        Matcher place = LINE.matcher(fault);
        return place.find() ? Integer.parseInt(place.group(1)) : Integer.MAX_VALUE;
    }
}
