package org.hres.fmi.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Takes the shadow-stack frame out of every generated function that the collector cannot interrupt.
 *
 * <p>TeaVM gives a frame to any method with a null check, and that book-keeping is nearly half the cost of a model's
 * equations. A frame serves the collector and {@code catch}. A function is <em>quiet</em> if it catches nothing and
 * calls only harmless or other quiet functions, except in its <em>refusals</em>: the runs of statements, with no jump
 * or loop, that end in a {@code throw}. A refusal builds its message with the collector held off, and never returns. The null, bounds
 * and cast checks all stay: a failed one allocates its exception, but then never returns either.
 */
final class FramePruner {
    private static final Pattern FRAME_LINE =
            Pattern.compile("\\n *TEAVM_(ALLOC_STACK|GC_ROOT|GC_ROOT_RELEASE|RELEASE_STACK)\\b[^\\n]*");
    private static final Pattern FRAME_START = Pattern.compile("\\n *TEAVM_ALLOC_STACK\\b[^\\n]*");
    private static final Pattern CALL_SITE = Pattern.compile("TEAVM_WITH_CALL_SITE_ID\\(\\d+, ");

    /** A line of an assignment, a call or an if. So no declaration, label or loop. */
    private static final Pattern PLAIN_LINE = Pattern.compile(" +(teavm_\\w+ = |TEAVM_\\w+\\(|meth_|if \\(|\\}).*");

    private static final Pattern JUMP = Pattern.compile("\\b(return|goto|break|continue|while)\\b");

    private FramePruner() {}

    /** Takes the class initialisers that have run by the time of any call, and gives the quiet functions. */
    static Set<String> apply(GeneratedCode code, Set<String> initialised) {
        Set<String> quiet = new CallGraph(code, body -> withRefusals(body, refusal -> "")).closedOver(initialised);
        code.rewrite(method -> {
            String text = method.text();
            if (quiet.contains(method.name())) {
                text = withRefusals(text, refusal -> "    {\n    HRES_HOLD_COLLECTOR;\n" + refusal + "\n    }");
                return withoutCallSites(FRAME_LINE.matcher(text).replaceAll(""));
            }
            // The number of a call site only finds a catch.
            return text.contains("TEAVM_TRY")
                    ? text
                    : withoutCallSites(FRAME_START.matcher(text).replaceFirst("$0\n    TEAVM_CALL_SITE(-1);"));
        });
        return quiet;
    }

    private static String withoutCallSites(String text) {
        return CALL_SITE.matcher(text).replaceAll("(");
    }

    /** A function's text with each refusal replaced. */
    static String withRefusals(String text, UnaryOperator<String> change) {
        List<String> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            boolean ends = line.strip().equals("TEAVM_UNREACHABLE")
                    && lines.get(lines.size() - 1).contains("_throwException(");
            List<String> refusal = lines.subList(ends ? start(lines, depth(line)) : lines.size(), lines.size());
            if (refusal.isEmpty()) {
                lines.add(line);
            } else {
                String changed = change.apply(String.join("\n", refusal) + "\n" + line);
                refusal.clear();
                lines.add(changed);
            }
        }
        return String.join("\n", lines);
    }

    /** The first line of the whole statements, at a depth, from which control can only run to the end of the lines. */
    private static int start(List<String> lines, int depth) {
        int first = lines.size();
        for (int i = first - 1; i >= 0; i--) {
            String line = lines.get(i);
            if (depth(line) < depth
                    || !PLAIN_LINE.matcher(line).matches()
                    || JUMP.matcher(line).find()) {
                break;
            }
            first = depth(line) == depth && line.charAt(depth) != '}' ? i : first;
        }
        return first;
    }

    private static int depth(String line) {
        return line.length() - line.stripLeading().length();
    }
}
