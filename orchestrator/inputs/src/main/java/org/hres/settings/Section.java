package org.hres.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hres.input.Faults;
import org.hres.input.Suggestions;

/**
 * The keys that a mapping may have.
 *
 * @param allowsScalar whether a single value may stand for the mapping, as {@code 150 kW} may for a signal
 */
public record Section(List<Key<?>> keys, boolean allowsScalar) {
    public static Section of(Key<?>... keys) {
        return new Section(List.of(keys), false);
    }

    /** This section with further keys. */
    public Section and(Key<?>... more) {
        List<Key<?>> all = new ArrayList<>(keys);
        all.addAll(List.of(more));
        return new Section(List.copyOf(all), allowsScalar);
    }

    /** This section, or a single value in its place. */
    public Section orScalar() {
        return new Section(keys, true);
    }

    /** Refuses all unknown keys and ill-formed values at once, at any depth, whether or not a run would read them. */
    public void check(Setting setting) {
        if (allowsScalar && setting.isScalar()) {
            return;
        }
        Set<String> seen = new HashSet<>();
        Faults.forEach(setting.entries().entrySet(), entry -> {
            Setting value = entry.getValue();
            Key<?> key = key(entry.getKey(), value);
            if (!seen.add(key.name())) {
                throw value.error("is given twice");
            }
            if (value.isBlank() && key.fallback().isPresent()) {
                throw value.error("has no value");
            }
            key.read(value);
            key.nestedSection().ifPresent(nested -> Faults.forEach(members(key, value), nested::check));
        });
    }

    /** Gives every key that a checked setting has a value for, at any depth. */
    public void visit(Setting setting, BiConsumer<Key<?>, Setting> visitor) {
        for (Key<?> key : keys) {
            Setting value = setting.at(key);
            if (value.isPresent()) {
                visitor.accept(key, value);
                key.nestedSection()
                        .ifPresent(nested -> members(key, value).forEach(member -> nested.visit(member, visitor)));
            }
        }
    }

    private Key<?> key(String name, Setting value) {
        for (Key<?> key : keys) {
            if (key.name().equalsIgnoreCase(name)) {
                return key;
            }
        }
        throw value.error("is not a known key"
                + Suggestions.hint(name, keys.stream().map(Key::name).toList()));
    }

    private static Collection<Setting> members(Key<?> key, Setting value) {
        return switch (key.shape()) {
            case LIST -> value.items();
            case NAMED -> value.entries().values();
            default -> List.of(value);
        };
    }
}
