package org.hres.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hres.results.Json;
import org.hres.settings.Setting;

/** Finds the files that a scenario's runs read. */
final class NamedFiles {
    private static final Pattern FILE_KEY = Pattern.compile("(?is).*(file|\\.fmu|\\.library)");
    private static final Pattern PRESET_KEY = Pattern.compile("(?is)components\\..*\\.preset");

    private NamedFiles() {}

    /** The settings that name files, by the key that would override each. Those in a user's preset are among them. */
    static Map<String, Setting> in(Setting scenario) {
        Map<String, Setting> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        scenario.leaves().forEach((key, value) -> {
            if (namesFile(value)) {
                files.put(key, value);
            } else if (namesPreset(value)) {
                files.put(key, value);
                String component = key.substring(0, key.lastIndexOf('.') + 1);
                Setting.read(value.path()).leaves().forEach((innerKey, inner) -> {
                    if (namesFile(inner)) {
                        files.putIfAbsent(component + innerKey, inner);
                    }
                });
            }
        });
        return files;
    }

    /** What to send of a file. A preset goes without its paths, which lead nowhere there; their keys take over. */
    static byte[] content(Setting file) throws IOException {
        if (namesPreset(file)) {
            Setting preset = Setting.read(file.path());
            if (preset.leaves().values().stream().anyMatch(NamedFiles::namesFile)) {
                return Json.write(withoutFiles(preset)).getBytes(StandardCharsets.UTF_8);
            }
        }
        return Files.readAllBytes(file.path());
    }

    /** Whether a key, or any within its value, is one that names a file. */
    static boolean mayNameOne(String key, Setting value) {
        return Stream.concat(Stream.of(key), value.leaves().keySet().stream().map(inner -> key + "." + inner))
                .anyMatch(path -> FILE_KEY.matcher(path).matches()
                        || PRESET_KEY.matcher(path).matches());
    }

    static Object withoutFiles(Setting setting) {
        if (setting.isScalar()) {
            return setting.text();
        }
        if (setting.isList()) {
            return setting.items().stream().map(NamedFiles::withoutFiles).toList();
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        setting.entries().forEach((key, value) -> {
            if (value.isPresent() && !namesFile(value)) {
                entries.put(key, withoutFiles(value));
            }
        });
        return entries;
    }

    private static boolean namesFile(Setting value) {
        return value.isScalar() && FILE_KEY.matcher(value.name()).matches() && Files.isRegularFile(value.path());
    }

    private static boolean namesPreset(Setting value) {
        return PRESET_KEY.matcher(value.name()).matches()
                && value.text().matches("(?s).*\\.ya?ml\\s*")
                && Files.isRegularFile(value.path());
    }
}
