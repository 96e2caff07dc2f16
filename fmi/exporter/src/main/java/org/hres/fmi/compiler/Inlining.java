package org.hres.fmi.compiler;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Has the C compiler flatten the equations. Their Java is many small methods, which it would leave as calls, since the
 * checks make each look large. So every function becomes local to the library, and a quiet one is always inlined if it
 * is small with all that is inlined into it.
 */
final class Inlining {
    /** In statements. Larger values gain little, and cost the compiler much time. */
    private static final int LARGEST = 700;

    private static final Pattern PROTOTYPE = Pattern.compile("(?m)^extern (\\S+ ((?:meth|direct)_\\w+)\\()");
    private static final Pattern CALL = Pattern.compile("\\b((?:meth|direct)_\\w+)\\(");
    private static final Pattern STATEMENT =
            Pattern.compile("(?m)^ +(teavm_\\w+ =|TEAVM_FIELD|TEAVM_ARRAY|if|return|\\(|meth_)");

    private final Map<String, String> quietBodies = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();

    private Inlining() {}

    static void apply(GeneratedCode code, Set<String> quiet) {
        Inlining pass = new Inlining();
        for (Path file : code.files()) {
            code.definitions(file).stream()
                    .filter(method -> quiet.contains(method.name()))
                    .forEach(method -> pass.quietBodies.put(
                            method.name(), FramePruner.withRefusals(method.body(), refusal -> "")));
        }
        for (Path file : Set.copyOf(code.files())) {
            code.edit(
                    file,
                    text -> PROTOTYPE
                            .matcher(text)
                            .replaceAll(
                                    found -> pass.size(found.group(2)) <= LARGEST ? "HRES_INLINE $1" : "static $1"));
        }
    }

    /** A function that is not quiet, or that calls itself, is too large. */
    private int size(String function) {
        String body = quietBodies.get(function);
        if (body == null || sizes.putIfAbsent(function, Integer.MAX_VALUE) != null) {
            return sizes.getOrDefault(function, Integer.MAX_VALUE);
        }
        long size = STATEMENT.matcher(body).results().count();
        for (String called :
                CALL.matcher(body).results().map(call -> call.group(1)).toList()) {
            boolean recursive = sizes.getOrDefault(called, 0) == Integer.MAX_VALUE;
            size += recursive ? LARGEST + 1 : size(called) <= LARGEST ? size(called) : 0;
        }
        sizes.put(function, (int) size);
        return (int) size;
    }
}
