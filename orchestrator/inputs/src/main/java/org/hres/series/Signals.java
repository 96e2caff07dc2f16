package org.hres.series;

import java.util.List;
import java.util.stream.Stream;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** The signal that a scenario gives to an FMU's input. */
public final class Signals {
    private static final List<Key<?>> KINDS =
            Stream.concat(Profiles.KINDS.stream(), Stream.of(TableKeys.FILE)).toList();
    private static final List<Key<?>> FILE_KEYS = Stream.concat(
                    TableKeys.OF_FILE.stream(), TableKeys.OF_COLUMN.stream())
            .toList();

    public static final Section SECTION = Profiles.SECTION.and(FILE_KEYS.toArray(Key<?>[]::new));

    private Signals() {}

    /**
     * Reads a signal for one thread, with values in the given unit. True and false stand for 1 and 0.
     *
     * @param duration of the run in s, which a file must cover
     */
    public static Signal read(Setting setting, PhysicalUnit unit, double duration) {
        Profiles.oneOf(setting, KINDS);
        TableKeys.refuseWithoutFile(setting, FILE_KEYS);
        if (setting.has(TableKeys.FILE)) {
            return InputTable.signal(setting, unit, duration);
        }
        return Profiles.read(setting, value -> isFlag(value.text()) ? flag(value.text()) : value.quantity(unit), KINDS)
                .get();
    }

    static boolean isFlag(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }

    static double flag(String text) {
        return Boolean.parseBoolean(text) ? 1 : 0;
    }
}
