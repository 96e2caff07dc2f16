package org.hres.fmi.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Runs the initialisers of HRES's own classes when the library starts. They make enumerations and constants: a few kB in
 * an empty heap, which no collection can interrupt. From then on the test for an initialised class is idle, so it is
 * taken out of every function that no initialiser can reach.
 */
final class StartingClasses {
    private static final Pattern INITIALISER = Pattern.compile("(?m)^void (initclass_\\w+)\\(");
    private static final Pattern TEST =
            Pattern.compile("\\n[^\\n]*teavm_initializeClass\\([^\\n]*&(initclass_\\w+)\\)+;");
    private static final String END_OF_START = "    return 0;";

    private StartingClasses() {}

    /** Rewrites the code, and gives the names of those initialisers. */
    static Set<String> apply(GeneratedCode code) throws IOException {
        Set<String> own = new TreeSet<>();
        Set<String> roots = new HashSet<>(List.of("meth_ohfb_Library_main"));
        for (Path file : code.files()) {
            if (GeneratedCode.isOurs(file)) {
                INITIALISER.matcher(code.text(file)).results().forEach(found -> own.add(found.group(1)));
            }
            code.definitions(file).stream()
                    .map(GeneratedCode.Definition::name)
                    .filter(name -> name.contains("__clinit_"))
                    .forEach(roots::add);
        }
        Set<String> early = new CallGraph(code, body -> body).reachedFrom(roots);
        code.rewrite(method -> early.contains(method.name())
                ? method.text()
                : TEST.matcher(method.text()).replaceAll(test -> own.contains(test.group(1)) ? "" : "$0"));
        Path main = Path.of("main.c");
        int end = code.text(main).lastIndexOf(END_OF_START);
        if (end < code.text(main).indexOf("int teavm_main(")) {
            throw new IOException("TeaVM's start-up code has changed its form");
        }
        StringBuilder statements = new StringBuilder();
        own.forEach(initialiser -> statements.append("    ").append(initialiser).append("();\n"));
        code.edit(main, text -> text.substring(0, end) + statements + text.substring(end));
        return own;
    }
}
