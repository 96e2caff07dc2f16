package org.hres.fmi.loader;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hres.fmi.binary.Binary;
import org.hres.fmi.ffi.Host;
import org.hres.fmi.importer.Fmu;

/**
 * Keeps apart the libraries that FMUs bring beside their own. The system loads one library of each name, so a second FMU
 * would run the first one's code and share its globals. On Linux its unpacked copy gets names of its own.
 */
final class HelperLibraries {
    private static final Pattern LIBRARY = Pattern.compile("(?i).+\\.(so(\\.\\d+)*|dll)");
    /** A name keeps its length, since it stands in tables of strings. So many letters at its start are replaced. */
    private static final int TAG_LENGTH = 3;

    /** A library may stay loaded after its FMU has gone, so a name is never forgotten. */
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

    private static final AtomicInteger TAGS = new AtomicInteger();

    private HelperLibraries() {}

    /** Loads an unpacked FMU's library. */
    static Binary load(Path library, Path resources, Fmu.Log log) throws IOException {
        List<Path> helpers;
        try (Stream<Path> beside = Files.walk(library.resolveSibling(""));
                Stream<Path> others = Files.walk(resources)) {
            helpers = Stream.concat(beside, others)
                    .filter(file -> !file.equals(library)
                            && Files.isRegularFile(file)
                            && LIBRARY.matcher(name(file)).matches())
                    .toList();
        }
        List<String> clashing = helpers.stream()
                .map(HelperLibraries::name)
                .distinct()
                .filter(name -> !SEEN.add(name))
                .toList();
        if (clashing.isEmpty()) {
            return new Binary(library, resources);
        }
        if (Host.SYSTEM.equals("linux")) {
            byte[] original = Files.readAllBytes(library);
            try {
                rename(library, helpers);
                return new Binary(library, resources);
            } catch (IOException notFoundBesideIt) {
                Files.write(library, original);
            }
        }
        log.warning(
                "it shares " + String.join(", ", clashing)
                        + " with another FMU that brings a library of that name; the results are wrong if the two differ, or keep any state");
        return new Binary(library, resources);
    }

    /** The originals stay, for an FMU that opens one by a path that it works out. */
    private static void rename(Path library, List<Path> helpers) throws IOException {
        Map<String, String> names = new HashMap<>();
        helpers.forEach(helper -> names.computeIfAbsent(name(helper), HelperLibraries::tagged));
        for (Path helper : helpers) {
            copy(helper, helper.resolveSibling(names.getOrDefault(name(helper), "")), names);
        }
        copy(library, library, names);
    }

    private static String tagged(String name) {
        String digits = "0".repeat(TAG_LENGTH) + Integer.toString(TAGS.incrementAndGet(), Character.MAX_RADIX);
        int length = Math.min(TAG_LENGTH, name.lastIndexOf('.'));
        return digits.substring(digits.length() - length) + name.substring(length);
    }

    private static void copy(Path from, Path to, Map<String, String> names) throws IOException {
        String bytes = Files.readString(from, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> name : names.entrySet()) {
            for (String before : List.of("\0", "/")) {
                bytes = bytes.replace(before + name.getKey() + '\0', before + name.getValue() + '\0');
            }
        }
        Files.writeString(to, bytes, StandardCharsets.ISO_8859_1);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
