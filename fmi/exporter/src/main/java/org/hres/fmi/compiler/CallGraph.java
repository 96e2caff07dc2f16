package org.hres.fmi.compiler;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What each generated function, and each slot of a virtual table, may call. Whatever is not recognised is a call. */
final class CallGraph {
    private static final Pattern CALL = Pattern.compile("\\b(\\w+)\\(|\\b(virt_\\w+)|&(initclass_\\w+)");

    /** The test with which {@link DirectCalls} picks a target. It calls nothing. */
    private static final Pattern CHOICE = Pattern.compile("HRES_IS\\(TEAVM_METHOD\\([^)]*\\)");

    /** These neither allocate nor call Java, unless they throw. */
    private static final Set<String> HARMLESS = Set.of("""
            TEAVM_ALLOC_STACK TEAVM_GC_ROOT TEAVM_GC_ROOT_RELEASE TEAVM_WITH_CALL_SITE_ID TEAVM_FIELD TEAVM_METHOD
            TEAVM_ARRAY_AT TEAVM_ARRAY_LENGTH TEAVM_GET_STRING TEAVM_ADDRESS_ADD INT32_C INT64_C HRES_NEVER_NULL
            teavm_nullCheck teavm_checkBounds teavm_checkLowerBound teavm_checkUpperBound teavm_checkcast
            teavm_instanceof teavm_gc_writeBarrier teavm_initializeClass
            teavm_reinterpretLongToDouble teavm_reinterpretDoubleToLong
            teavm_compare_i32 teavm_compare_i64 teavm_compare_double teavm_compare_double_less
            isnan isinf isfinite fabs floor ceil rint fmod sqrt cbrt exp expm1 log log1p log10 pow hypot
            sin cos tan asin acos atan atan2 sinh cosh tanh
            """.split("\\s+"));

    private final Map<String, Set<String>> calls = new HashMap<>();

    /** Takes the part of each function's body that is to count. */
    CallGraph(GeneratedCode code, UnaryOperator<String> counted) {
        for (Path file : code.files()) {
            DirectCalls.TABLE_ENTRY
                    .matcher(code.text(file))
                    .results()
                    .forEach(entry -> calls.computeIfAbsent(entry.group(1), slot -> new HashSet<>())
                            .add(entry.group(2)));
            code.definitions(file).forEach(method -> calls.put(method.name(), callsIn(counted.apply(method.body()))));
        }
    }

    /** Forgets what a function calls. */
    CallGraph without(String function) {
        calls.remove(function);
        return this;
    }

    private Set<String> callsOf(String function) {
        return calls.getOrDefault(function, Set.of());
    }

    /** The functions that call only one another, and some others that are taken on trust. */
    Set<String> closedOver(Set<String> trusted) {
        Set<String> closed = new HashSet<>(calls.keySet());
        closed.addAll(trusted);
        List<String> open;
        do {
            open = closed.stream()
                    .filter(name -> !closed.containsAll(callsOf(name)))
                    .toList();
            open.forEach(closed::remove);
        } while (!open.isEmpty());
        return closed;
    }

    /** Some functions, with all that they may come to call. */
    Set<String> reachedFrom(Collection<String> roots) {
        Set<String> reached = new HashSet<>(roots);
        Deque<String> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            callsOf(waiting.remove()).stream().filter(reached::add).forEach(waiting::add);
        }
        return reached;
    }

    private static Set<String> callsIn(String body) {
        Set<String> called = new HashSet<>();
        for (MatchResult call :
                CALL.matcher(CHOICE.matcher(body).replaceAll("")).results().toList()) {
            called.add(call.group(1) != null ? call.group(1) : call.group(2) != null ? call.group(2) : call.group(3));
        }
        if (body.contains("TEAVM_TRY")) {
            called.add("setjmp");
        }
        called.removeAll(HARMLESS);
        return called;
    }
}
