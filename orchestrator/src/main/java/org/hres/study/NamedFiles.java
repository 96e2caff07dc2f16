package org.hres.study;

import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.settings.Setting;

/** Finds the files that a scenario's runs read. */
final class NamedFiles {
    private static final Pattern FILE_KEY = Pattern.compile("(?is).*(file|\\.fmu|\\.library)");
    private static final Pattern PRESET_KEY = Pattern.compile("(?is)(components\\..*\\.)preset");

    private NamedFiles() {}

    /** The settings that name files, by the key that would override each. Those in a user's preset are among them. */
    static Map<String, Setting> in(Setting scenario) {
        Map<String, Setting> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        scenario.leaves().forEach((key, value) -> {
            Matcher preset = PRESET_KEY.matcher(key);
            if (namesFile(key, value)) {
                files.put(key, value);
            } else if (preset.matches() && value.text().matches("(?s).*\\.ya?ml\\s*") && exists(value)) {
                files.put(key, value);
                Setting.read(value.path()).leaves().forEach((innerKey, inner) -> {
                    if (namesFile(innerKey, inner)) {
                        files.putIfAbsent(preset.group(1) + innerKey, inner);
                    }
                });
            }
        });
        return files;
    }

    private static boolean namesFile(String key, Setting value) {
        return FILE_KEY.matcher(key).matches() && exists(value);
    }

    private static boolean exists(Setting value) {
        return Files.isRegularFile(value.path());
    }
}
