package org.hres.fmi.compiler;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the C compiler which references within a component cannot be null, so that it drops their checks. A component
 * is mostly parts and variables that point at one another, and those checks are a fifth of its equations' cost.
 *
 * <p>The proof: a component's constructor takes no input, so it always builds the same objects, and here they are built
 * in the JVM and looked at. A read of a field gives an object if
 *
 * <ol>
 *   <li>the field is final, and is set in each of those objects;
 *   <li>no other objects have it: its class and the subclasses are allocated only below such a constructor;
 *   <li>the object is complete: the read is in a function that no such constructor can reach, and an object whose
 *       construction failed is lost, since those functions write to no static field.
 * </ol>
 */
final class IdleNullChecks {
    private static final String FACTORY = "meth_ohfb_Library_newComponent";
    private static final Pattern CLASS = Pattern.compile("(?m)^extern \\w+ (\\w+)_Cls;");
    private static final Pattern ALLOCATION = Pattern.compile("Allocator_allocate\\(&(\\w+)_Cls\\)");
    private static final Pattern STATIC_WRITE = Pattern.compile("\\bsfld_oh\\w+ = ");
    private static final Pattern READ =
            Pattern.compile("(?m)^ +(teavm_local_\\d+) = TEAVM_FIELD\\(.*, cls_(\\w+, fld_\\w+)\\);$");

    private IdleNullChecks() {}

    /** Takes a new instance of each of the library's components. */
    static void apply(GeneratedCode code, List<?> components) {
        CallGraph graph = new CallGraph(code, body -> body);
        Set<String> constructing = graph.reachedFrom(List.of(FACTORY));
        Map<String, Class<?>> classes = new HashMap<>();
        Map<String, String> bodies = new HashMap<>();
        for (Path file : code.files()) {
            code.definitions(file).forEach(method -> bodies.put(method.name(), method.body()));
            Matcher name = CLASS.matcher(code.text(file));
            if (GeneratedCode.isOurs(file) && name.find()) {
                GeneratedCode.javaClass(file).ifPresent(type -> classes.put(name.group(1), type));
            }
        }
        if (constructing.stream()
                .anyMatch(name ->
                        STATIC_WRITE.matcher(bodies.getOrDefault(name, "")).find())) {
            return;
        }
        Set<String> others = new HashSet<>(bodies.keySet());
        others.removeAll(constructing);
        List<? extends Class<?>> madeLater = graph.without(FACTORY).reachedFrom(others).stream()
                .filter(name -> !name.equals(FACTORY))
                .flatMap(name ->
                        ALLOCATION.matcher(bodies.getOrDefault(name, "")).results())
                .map(allocation -> classes.get(allocation.group(1)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> proven = new HashSet<>();
        Set<Field> fixed = FixedReferences.in(components);
        classes.forEach((name, type) -> fixed.stream()
                .filter(field -> field.getDeclaringClass() == type)
                .filter(field -> madeLater.stream().noneMatch(type::isAssignableFrom))
                .forEach(field -> proven.add(name + ", fld_" + field.getName())));
        code.rewrite(method -> constructing.contains(method.name())
                ? method.text()
                : READ.matcher(method.text())
                        .replaceAll(read -> proven.contains(read.group(2)) ? "$0 HRES_NEVER_NULL($1);" : "$0"));
    }
}
