package org.hres.fmi.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The C that TeaVM wrote into a folder, held as text while the passes rewrite it. */
final class GeneratedCode {
    private static final Pattern FUNCTION =
            Pattern.compile("(?ms)^(\\w[^\\n(]* ((?:meth|hres_java|direct)_\\w+)\\([^\\n]*\\{)$(.*?)^\\}");

    private final Path folder;
    private final Map<Path, String> files = new TreeMap<>();

    /**
     * A translated method.
     *
     * @param head its first line, up to the brace
     */
    record Definition(String name, String head, String body) {
        String text() {
            return head + body + "}";
        }
    }

    GeneratedCode(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file :
                    tree.filter(each -> each.toString().matches(".*\\.[ch]")).toList()) {
                files.put(folder.relativize(file), Files.readString(file));
            }
        }
    }

    /** The files, relative to the folder. */
    Set<Path> files() {
        return files.keySet();
    }

    String text(Path file) {
        return files.getOrDefault(file, "");
    }

    void edit(Path file, UnaryOperator<String> change) {
        files.put(file, change.apply(text(file)));
    }

    /** Whether a file holds a class of HRES. */
    static boolean isOurs(Path file) {
        return file.startsWith("classes/org/hres");
    }

    /** The Java class behind a file; nothing for a lambda, and for what exists only inside TeaVM. */
    static Optional<Class<?>> javaClass(Path file) {
        String name = file.subpath(1, Math.max(2, file.getNameCount())).toString();
        name = name.substring(0, name.length() - 2)
                .replace('/', '.')
                .replace('\\', '.')
                .replace("@d", "$");
        try {
            return Optional.of(Class.forName(name, false, GeneratedCode.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** The methods in a file. TeaVM's own runtime counts as having none, so that no pass touches or trusts it. */
    List<Definition> definitions(Path file) {
        return isOpen(file)
                ? FUNCTION.matcher(text(file))
                        .results()
                        .map(GeneratedCode::definition)
                        .toList()
                : List.of();
    }

    /** Gives each of those methods, in every file, a new text. */
    void rewrite(Function<Definition, String> change) {
        files.replaceAll((file, text) -> isOpen(file)
                ? FUNCTION.matcher(text).replaceAll(found -> Matcher.quoteReplacement(change.apply(definition(found))))
                : text);
    }

    void save() throws IOException {
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static boolean isOpen(Path file) {
        return file.toString().endsWith(".c") && !file.startsWith("classes/org/teavm");
    }

    private static Definition definition(MatchResult found) {
        return new Definition(found.group(2), found.group(1), found.group(3));
    }
}
