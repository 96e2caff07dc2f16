package org.hres.ssp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hres.system.Connection;

/**
 * Opens the loops that exist only at the start, in a system's copies of our FMUs. A steady start may follow a limit
 * that its own outputs decide. OMSimulator gives such a loop to Newton's method, which fails on a limit of 1e30.
 */
final class StartLoops {
    private static final Pattern VARIABLE = Pattern.compile("<ScalarVariable name=\"([^\"]*)\"");
    private static final Pattern UNKNOWN = Pattern.compile("(<Unknown index=\"(\\d+)\" dependencies=\")([^\"]*)");

    private StartLoops() {}

    /** The inputs of a member that are driven by a member which it drives, directly or not. */
    static List<String> fedBack(String member, List<Connection> connections) {
        Map<String, List<Connection>> leaving = connections.stream()
                .collect(Collectors.groupingBy(wire -> wire.from().member()));
        Set<String> reached = new HashSet<>(Set.of(member));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Connection wire : leaving.getOrDefault(open.pop(), List.of())) {
                if (reached.add(wire.to().member())) {
                    open.push(wire.to().member());
                }
            }
        }
        return connections.stream()
                .filter(wire -> wire.to().member().equals(member)
                        && reached.contains(wire.from().member()))
                .map(wire -> wire.to().variable().name())
                .toList();
    }

    /** The description in which an output follows these inputs at the start only if it also does later. */
    static String open(String xml, Set<String> inputs) {
        int start = xml.indexOf("<InitialUnknowns>");
        if (start < 0) {
            return xml;
        }
        List<String> names =
                VARIABLE.matcher(xml).results().map(found -> found.group(1)).toList();
        Map<String, List<String>> later = new HashMap<>();
        UNKNOWN.matcher(xml.substring(0, start)).results().forEach(found -> later.put(found.group(2), knowns(found)));
        return xml.substring(0, start)
                + UNKNOWN.matcher(xml.substring(start)).replaceAll(found -> {
                    List<String> kept = later.getOrDefault(found.group(2), knowns(found));
                    return knowns(found).stream()
                            .filter(index ->
                                    kept.contains(index) || !inputs.contains(names.get(Integer.parseInt(index) - 1)))
                            .collect(Collectors.joining(" ", "$1", ""));
                });
    }

    private static List<String> knowns(MatchResult unknown) {
        return Arrays.stream(unknown.group(3).split(" "))
                .filter(index -> !index.isEmpty())
                .toList();
    }
}
