package org.hres.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value: a text, a list, a mapping, or null if it is none of them.
 *
 * @param place where it was written, such as {@code plant.yaml:14}
 * @param folder what a relative path in it is relative to
 * @param isBlank whether it is null because nothing was written
 */
record Node(
        String place,
        Path folder,
        @Nullable String text,
        @Nullable List<Node> items,
        @Nullable Map<String, Node> entries,
        boolean isBlank) {

    Node(
            String place,
            Path folder,
            @Nullable String text,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries) {
        this(place, folder, text, items, entries, false);
    }

    static Node nothing(String place, Path folder) {
        return new Node(place, folder, null, null, null);
    }

    boolean isNull() {
        return text == null && items == null && entries == null;
    }

    /** The key of this mapping that is spelled so, or else differs only in letter case; null if there is none. */
    @Nullable
    String keyLike(String name) {
        if (entries == null) {
            return null;
        }
        if (entries.containsKey(name)) {
            return name;
        }
        for (String key : entries.keySet()) {
            if (key.equalsIgnoreCase(name)) {
                return key;
            }
        }
        return null;
    }
}
