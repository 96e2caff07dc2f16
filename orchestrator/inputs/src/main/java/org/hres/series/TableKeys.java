package org.hres.series;

import java.nio.file.Path;
import java.util.List;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.table.DateFormat;
import org.hres.table.DecimalMark;

/** The keys that name a table, and settle what the table itself leaves in doubt. */
public final class TableKeys {
    public static final Key<Path> FILE = Key.path("file", "A CSV, TSV, xlsx or weather file");
    public static final Key<String> SHEET = Key.text("sheet", "The workbook's sheet, if several hold data");
    public static final Key<String> TIME_COLUMN =
            Key.text("timeColumn", "The column of times, if it is not recognised");
    public static final Key<DateFormat> DATE_FORMAT = Key.choice(
                    "dateFormat", DateFormat.class, "How to read dates like 01/02/2024 or 45323.5")
            .orElse("automatic");
    public static final Key<DecimalMark> DECIMAL_MARK =
            Key.choice("decimalMark", DecimalMark.class, "How to read numbers like 1,234");

    public static final Key<String> COLUMN = Key.text("column", "The column of values, if it is not recognised");
    public static final Key<String> UNIT = Key.text("unit", "The column's unit, in place of the one in its heading");
    public static final Key<Double> SCALE =
            Key.quantity("scale", "", "A factor on the file's values").orElse("1");

    /** Those that hold for a whole file. */
    public static final List<Key<?>> OF_FILE = List.of(FILE, SHEET, TIME_COLUMN, DATE_FORMAT, DECIMAL_MARK);

    /** Those that pick one quantity from it. */
    public static final List<Key<?>> OF_COLUMN = List.of(COLUMN, UNIT, SCALE);

    private TableKeys() {}

    /** Refuses keys that describe a file where none is named, since they would have no effect. */
    public static void refuseWithoutFile(Setting setting, List<Key<?>> keys) {
        for (Key<?> key : keys) {
            if (!setting.has(FILE) && setting.has(key)) {
                throw setting.at(key).error("applies to a file beside it, and " + setting.name() + " has none");
            }
        }
    }
}
