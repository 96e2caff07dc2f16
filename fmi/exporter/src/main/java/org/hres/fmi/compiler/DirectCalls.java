package org.hres.fmi.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a virtual call on one of HRES's types into a choice among direct calls, which the C compiler can inline and
 * {@link FramePruner} can follow. A library has no classes but those that were translated, so every target is known. A
 * call stays as it is if it has many targets, or if a lambda may be one.
 */
final class DirectCalls {
    private static final int MOST_TARGETS = 4;
    private static final Pattern VIRTUAL_CALL = Pattern.compile("TEAVM_METHOD\\((\\w+), (\\w+)_VT, (virt_\\w+)\\)\\(");
    private static final Pattern TABLE_TYPE = Pattern.compile("typedef struct (\\w+)_VT \\{");
    static final Pattern TABLE_ENTRY = Pattern.compile("\\.(virt_\\w+) = &(\\w+)");

    private record Entry(Path file, String method) {}

    private final GeneratedCode code;

    /** The header of each of our types that has a virtual table. */
    private final Map<String, Path> headers = new HashMap<>();

    private final Map<String, List<Entry>> entriesBySlot = new HashMap<>();
    private final Map<String, String> declarations = new TreeMap<>();
    private final Map<String, String> definitions = new TreeMap<>();

    private DirectCalls(GeneratedCode code) {
        this.code = code;
        for (Path file : code.files()) {
            String text = code.text(file);
            if (GeneratedCode.isOurs(file)) {
                TABLE_TYPE.matcher(text).results().forEach(type -> headers.put(type.group(1), file));
            }
            TABLE_ENTRY
                    .matcher(text)
                    .results()
                    .forEach(entry -> entriesBySlot
                            .computeIfAbsent(entry.group(1), slot -> new ArrayList<>())
                            .add(new Entry(file, entry.group(2))));
        }
    }

    /** Rewrites the calls, and adds {@code direct.h} and {@code direct.c} with the choices. */
    static void apply(GeneratedCode code) {
        DirectCalls pass = new DirectCalls(code);
        code.rewrite(method ->
                VIRTUAL_CALL.matcher(method.text()).replaceAll(call -> Matcher.quoteReplacement(pass.direct(call))));
        code.edit(Path.of("direct.h"), none -> String.join("", pass.declarations.values()));
        code.edit(Path.of("direct.c"), none -> String.join("", pass.definitions.values()));
    }

    private String direct(MatchResult call) {
        String type = call.group(2);
        String slot = call.group(3);
        String name = "direct_" + type + "_" + slot;
        Path header = headers.get(type);
        if (header != null && !definitions.containsKey(name)) {
            List<String> targets = List.copyOf(targets(header, slot));
            Matcher signature =
                    Pattern.compile("(\\S+) \\(\\*" + slot + "\\)\\((.*)\\);").matcher(code.text(header));
            if (!targets.isEmpty() && targets.size() <= MOST_TARGETS && signature.find()) {
                String choice = "TEAVM_METHOD(a0, " + type + "_VT, " + slot + ")";
                define(name, signature.group(1), signature.group(2).split(", "), choice, targets);
            }
        }
        return definitions.containsKey(name) ? name + "(" : call.group();
    }

    /** What the slot holds in every subtype of a type; nothing if a class with that slot cannot be placed. */
    private Set<String> targets(Path header, String slot) {
        Optional<Class<?>> type = GeneratedCode.javaClass(header);
        Set<String> targets = new TreeSet<>();
        for (Entry entry : entriesBySlot.getOrDefault(slot, List.of())) {
            Optional<Class<?>> owner = GeneratedCode.javaClass(entry.file());
            if (type.isEmpty() || owner.isEmpty()) {
                return Set.of();
            }
            if (type.get().isAssignableFrom(owner.get())) {
                targets.add(entry.method());
            }
        }
        return targets;
    }

    private void define(String name, String result, String[] types, String choice, List<String> targets) {
        String parameters = IntStream.range(0, types.length)
                .mapToObj(i -> types[i] + " a" + i)
                .collect(Collectors.joining(", "));
        String arguments =
                IntStream.range(0, types.length).mapToObj(i -> "a" + i).collect(Collectors.joining(", ", "(", ")"));
        StringBuilder body = new StringBuilder(result.equals("void") ? "    " : "    return ");
        for (String target : targets.subList(0, targets.size() - 1)) {
            body.append("HRES_IS(" + choice + ", " + target + ") ? " + target + arguments + " :\n        ");
        }
        String head = result + " " + name + "(" + parameters + ")";
        declarations.put(name, "extern " + head + ";\n");
        definitions.put(name, head + " {\n" + body + targets.get(targets.size() - 1) + arguments + ";\n}\n");
    }
}
