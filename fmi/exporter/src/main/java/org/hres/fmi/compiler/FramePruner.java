package org.hres.fmi.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes the shadow-stack frame out of every generated function that cannot reach the collector.
 *
 * <p>TeaVM gives a frame to any method with a null check, and that book-keeping is nearly half the cost of a model's
 * equations. A frame serves the collector and {@code catch}. A function is <em>quiet</em> if it catches nothing and
 * calls only what is listed here, or other quiet functions. The null, bounds and cast checks stay: a failed one
 * allocates its exception, but then never returns to the quiet function. Whatever is not recognised is not quiet.
 */
final class FramePruner {
    private static final Pattern FUNCTION = Pattern.compile("(?ms)^\\w[^\\n(]* (meth_\\w+)\\([^\\n]*\\{$(.*?)^\\}");
    private static final Pattern CALL = Pattern.compile("\\b(\\w+)\\(|\\b(virt_\\w+)|&(initclass_\\w+)");
    private static final Pattern TABLE_ENTRY = Pattern.compile("\\.(virt_\\w+) = &?(\\w+)");
    private static final Pattern INITIALISER = Pattern.compile("(?m)^void (initclass_\\w+)\\(");
    private static final Pattern FRAME_LINE =
            Pattern.compile("\\n *TEAVM_(ALLOC_STACK|GC_ROOT|GC_ROOT_RELEASE|RELEASE_STACK)\\b[^\\n]*");
    private static final Pattern CALL_SITE = Pattern.compile("TEAVM_WITH_CALL_SITE_ID\\(\\d+, ");
    private static final String END_OF_START = "    return 0;";

    private static final Set<String> HARMLESS = Set.of("""
            TEAVM_ALLOC_STACK TEAVM_GC_ROOT TEAVM_GC_ROOT_RELEASE TEAVM_WITH_CALL_SITE_ID TEAVM_FIELD TEAVM_METHOD
            TEAVM_ARRAY_AT TEAVM_ARRAY_LENGTH TEAVM_GET_STRING TEAVM_ADDRESS_ADD INT32_C INT64_C
            teavm_nullCheck teavm_checkBounds teavm_checkLowerBound teavm_checkUpperBound teavm_checkcast
            teavm_instanceof teavm_gc_writeBarrier teavm_initializeClass
            teavm_reinterpretLongToDouble teavm_reinterpretDoubleToLong
            teavm_compare_i32 teavm_compare_i64 teavm_compare_double
            isnan isinf isfinite fabs floor ceil rint fmod sqrt cbrt exp expm1 log log1p log10 pow hypot
            sin cos tan asin acos atan atan2 sinh cosh tanh
            """.split("\\s+"));

    private final Map<Path, String> files = new TreeMap<>();

    /** What each function, and each slot of a virtual table, may call. */
    private final Map<String, Set<String>> calls = new HashMap<>();

    private final Set<String> ownInitialisers = new HashSet<>();

    private FramePruner() {}

    /** Rewrites the C that TeaVM wrote into a folder. */
    static void prune(Path folder) throws IOException {
        FramePruner pruner = new FramePruner();
        Path classes = folder.resolve("classes");
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(each -> each.toString().endsWith(".c")).toList()) {
                pruner.read(file, file.startsWith(classes.resolve("org/hres")), classes.resolve("org/teavm"));
            }
        }
        Set<String> quiet = pruner.quietFunctions();
        pruner.dropFrames(quiet);
        pruner.initialiseAtStart(quiet, folder.resolve("main.c"));
    }

    private void read(Path file, boolean own, Path runtime) throws IOException {
        String text = Files.readString(file);
        TABLE_ENTRY
                .matcher(text)
                .results()
                .filter(entry -> !entry.group(2).equals("NULL"))
                .forEach(entry -> calls.computeIfAbsent(entry.group(1), slot -> new HashSet<>())
                        .add(entry.group(2)));
        if (own) {
            INITIALISER.matcher(text).results().forEach(found -> ownInitialisers.add(found.group(1)));
        }
        if (!file.startsWith(runtime)) {
            files.put(file, text);
            FUNCTION.matcher(text)
                    .results()
                    .forEach(function -> calls.put(function.group(1), calls(function.group(2))));
        }
    }

    private static Set<String> calls(String body) {
        Set<String> called = new HashSet<>();
        for (MatchResult call : CALL.matcher(body).results().toList()) {
            called.add(call.group(1) != null ? call.group(1) : call.group(2) != null ? call.group(2) : call.group(3));
        }
        if (body.contains("TEAVM_TRY")) {
            called.add("setjmp");
        }
        called.removeAll(HARMLESS);
        return called;
    }

    private Set<String> quietFunctions() {
        Set<String> quiet = new HashSet<>(calls.keySet());
        quiet.addAll(ownInitialisers);
        boolean shrinking = true;
        while (shrinking) {
            List<String> loud = quiet.stream()
                    .filter(name -> !quiet.containsAll(calls.getOrDefault(name, Set.of())))
                    .toList();
            loud.forEach(quiet::remove);
            shrinking = !loud.isEmpty();
        }
        return quiet;
    }

    private void dropFrames(Set<String> quiet) throws IOException {
        for (Map.Entry<Path, String> file : files.entrySet()) {
            String pruned = FUNCTION.matcher(file.getValue()).replaceAll(function -> {
                String text = function.group();
                if (quiet.contains(function.group(1))) {
                    text = CALL_SITE
                            .matcher(FRAME_LINE.matcher(text).replaceAll(""))
                            .replaceAll("(");
                }
                return Matcher.quoteReplacement(text);
            });
            Files.writeString(file.getKey(), pruned);
        }
    }

    /**
     * A class initialiser allocates, so those that quiet functions name are run at the start. They are HRES's own
     * enumerations and constants: a few kB in an empty heap, which no collection can interrupt.
     */
    private void initialiseAtStart(Set<String> quiet, Path main) throws IOException {
        Set<String> needed = new TreeSet<>();
        quiet.forEach(name -> needed.addAll(calls.getOrDefault(name, Set.of())));
        needed.retainAll(ownInitialisers);
        StringBuilder statements = new StringBuilder();
        needed.forEach(
                initialiser -> statements.append("    ").append(initialiser).append("();\n"));
        String text = Files.readString(main);
        int end = text.lastIndexOf(END_OF_START);
        if (end < text.indexOf("int teavm_main(")) {
            throw new IOException("TeaVM's start-up code has changed its form");
        }
        Files.writeString(main, text.substring(0, end) + statements + text.substring(end));
    }
}
