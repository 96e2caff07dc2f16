package org.hres.weather.formats;

import java.util.List;
import java.util.stream.Stream;
import org.hres.series.TableKeys;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** The keys that stand beside a file of weather, load, prices or another signal. */
public final class FileKeys {
    /** Which part of its interval a row's time stamp marks. */
    enum Marks {
        START,
        MIDDLE,
        END
    }

    public static final Key<Double> HEIGHT = Key.quantity(
                    "height", "m", "The height above ground that the values hold for")
            .between(0, 1000);
    static final Key<String> NAME = Key.text("name", "The column's heading");
    static final Key<Setting> COLUMNS = Key.section(
            "columns",
            Section.of(Stream.of(Measure.values())
                    .filter(Measure::isWeather)
                    .map(measure -> Key.section(
                            Key.literal(measure),
                            Section.of(NAME, TableKeys.UNIT, HEIGHT).orScalar(),
                            "The column of " + measure.words() + "; none to ignore one that is recognised"))
                    .toArray(Key<?>[]::new)),
            "Columns whose names are not recognised");
    public static final Key<String> TIME_ZONE = Key.text(
            "timeZone", "The zone of stamps that state none, or of a daily load: UTC, +01:00 or Europe/Berlin");
    static final Key<Marks> STAMPS = Key.choice("stamps", Marks.class, "Which part of its interval a time stamp marks");
    static final Key<Double> INTERVAL = Key.quantity(
                    "interval", "s", "The time from row to row, if there is no time column")
            .positive();
    static final Key<Double> MISSING = Key.quantity("missing", "", "A further number that stands for a missing value");
    static final Key<Boolean> TYPICAL_YEAR =
            Key.flag("typicalYear", "Whether to ignore the file's years, and align it by day of the year");
    public static final Key<Double> MAXIMUM_GAP = Key.quantity("maximumGap", "s", "The longest gap that is bridged")
            .nonNegative()
            .orElse("3 h");
    public static final Key<Boolean> REPEAT =
            Key.flag("repeat", "Whether the file starts again when it ends").orElse("false");

    static final Key<Setting> WHERE =
            Key.free("where", "The rows to read from a file of several series, as {column: text}");

    /** Those that say when a file's rows are, and which of them count. */
    public static final List<Key<?>> OF_TIME =
            List.of(TIME_ZONE, STAMPS, INTERVAL, MISSING, TYPICAL_YEAR, REPEAT, WHERE);

    /** The keys that mean nothing without a file. */
    public static final List<Key<?>> OF_FILE = Stream.of(TableKeys.OF_FILE, List.<Key<?>>of(COLUMNS), OF_TIME)
            .flatMap(List::stream)
            .toList();

    private FileKeys() {}
}
