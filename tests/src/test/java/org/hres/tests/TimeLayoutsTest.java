package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.settings.Setting;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One series of loads and prices, written in every layout of time and in several zones, has one energy and one cost. */
class TimeLayoutsTest {
    private static final int HOURS = 96;

    /** The run covers the middle of the file, so a shift by an hour shows. */
    private static final int FIRST = 30;

    private static final int LENGTH = 40;

    /**
     * A way to write a row's time.
     *
     * @param pattern for the start of the row's hour and, after a bar, for its end
     * @param keys what must be said beside the file; ZONE stands for the zone
     */
    record Layout(String heading, String pattern, String keys) {}

    private static final List<Layout> LAYOUTS = List.of(
            new Layout("time", "uuuu-MM-dd'T'HH:mmXXX", ""),
            new Layout("time", "uuuu-MM-dd HH:mm:ss", "timeZone: ZONE"),
            new Layout("Time (ZONE)", "uuuu-MM-dd HH:mm", ""),
            new Layout("Date,Time", "dd.MM.uuuu,HH:mm", "timeZone: ZONE"),
            new Layout("Date (MM/DD/YYYY),Time", "MM/dd/uuuu,h:mm a", "timeZone: ZONE"),
            new Layout("when", "dd/MM/uuuu HH:mm", "timeZone: ZONE, dateFormat: dayFirst"),
            new Layout("when", "dd MM uuuu HH:mm", "timeZone: ZONE"),
            new Layout("MTU (ZONE)", "dd.MM.uuuu HH:mm' - '|dd.MM.uuuu HH:mm", ""),
            new Layout("period", "uuuu-MM-dd'T'HH:mmXXX'/'|uuuu-MM-dd'T'HH:mmXXX", ""),
            new Layout("from,to", "uuuu-MM-dd HH:mm,|uuuu-MM-dd HH:mm", "timeZone: ZONE"),
            new Layout("Date,Hours", "uuuu-MM-dd,HH' - '|HH", "timeZone: ZONE"),
            new Layout("Date,Period", "uuuu-MM-dd,HH:mm' - '|HH:mm", "timeZone: ZONE"),
            new Layout("Date,Hour", "uuuu-MM-dd,H", "timeZone: ZONE"),
            new Layout("Year,Month,Day,Hour", "uuuu,M,d,H", "timeZone: ZONE"),
            new Layout("Year,DOY,Hour", "uuuu,D,H", "timeZone: ZONE"),
            new Layout("Year,DOY,HHMM", "uuuu,D,Hmm", "timeZone: ZONE"),
            new Layout("time", "|uuuu-MM-dd'T'HH:mmXXX", "stamps: end"),
            new Layout("Interval ending", "|uuuu-MM-dd HH:mm", "timeZone: ZONE"));

    /** These have no year, or no room for a day of 23 or 25 hours. */
    private static final List<Layout> ON_A_STEADY_CLOCK = List.of(
            new Layout("Month,Day,Hour", "M,d,H", "timeZone: ZONE"), new Layout("DOY,Hour", "D,H", "timeZone: ZONE"));

    @TempDir
    Path work;

    /** Each begins two days before its clocks change, if they do. */
    static Stream<ZonedDateTime> starts() {
        return Stream.of(
                        "2023-03-24T00:00+01:00[Europe/Berlin]",
                        "2023-10-27T00:00+02:00[Europe/Berlin]",
                        "2023-03-10T00:00-07:00[America/Denver]",
                        "2023-11-03T00:00-06:00[America/Denver]",
                        "2023-03-31T00:00+11:00[Australia/Sydney]",
                        "2023-02-26T00:00+05:30",
                        "2023-07-11T00:00Z")
                .map(ZonedDateTime::parse);
    }

    @ParameterizedTest
    @MethodSource("starts")
    void everyLayoutGivesTheSameEnergyAndCost(ZonedDateTime start) throws IOException {
        Random random = new Random(start.toEpochSecond());
        int[] loads = random.ints(HOURS, 1, 900).toArray();
        int[] prices = random.ints(HOURS, -20, 300).toArray();
        boolean steady = start.getZone().getRules().isFixedOffset();
        for (Layout layout : Stream.concat(
                        LAYOUTS.stream(), ON_A_STEADY_CLOCK.stream().filter(unused -> steady))
                .toList()) {
            for (boolean newestFirst : new boolean[] {false, true}) {
                List<String> rows = new ArrayList<>();
                for (int hour = 0; hour < HOURS; hour++) {
                    rows.add(
                            newestFirst ? 0 : hour,
                            stamp(layout, start.plusHours(hour)) + "," + loads[hour] + "," + prices[hour]);
                }
                String table = layout.heading().replace("ZONE", zone(start)) + ",load [kWh],price [EUR/MWh]\n"
                        + String.join("\n", rows);
                assertReadsBack(start, table, table, layout.keys(), loads, prices);
            }
        }
        if (steady) {
            assertReadsBack(
                    start,
                    dayRows(start, "kWh", loads),
                    dayRows(start, "EUR/MWh", prices),
                    "timeZone: ZONE",
                    loads,
                    prices);
        }
    }

    private void assertReadsBack(
            ZonedDateTime start, String loadTable, String priceTable, String keys, int[] loads, int[] prices)
            throws IOException {
        Files.writeString(work.resolve("load.csv"), loadTable);
        Files.writeString(work.resolve("price.csv"), priceTable);
        String beside = keys.replace("ZONE", zone(start));
        String column = loadTable.equals(priceTable) ? "column: price, " : "";
        MemoryRun run = MemoryRun.of(Setting.parse(
                "time: {duration: " + LENGTH + " h, step: 30 min}\nweather: {start: "
                        + start.plusHours(FIRST).toInstant() + "}\n" + "load: {file: load.csv, " + beside
                        + "}\neconomics: {importPricePerKWh: {file: price.csv, " + column + beside + "}}",
                "plant.yaml",
                work));

        String label = loadTable.substring(0, 120);
        assertThat(run.warnings()).as(label).isEmpty();
        assertThat(number(run, "energyKWh", "load"))
                .as(label)
                .isCloseTo(Arrays.stream(loads, FIRST, FIRST + LENGTH).sum(), within(1e-6));
        assertThat(number(run, "trade", "importCost"))
                .as(label)
                .isCloseTo(
                        IntStream.range(FIRST, FIRST + LENGTH)
                                        .map(hour -> loads[hour] * prices[hour])
                                        .sum()
                                / 1e3,
                        within(1e-6));
    }

    private static double number(MemoryRun run, String section, String key) {
        return (Double) ((Map<?, ?>) run.summary().get(section)).get(key);
    }

    private static String zone(ZonedDateTime start) {
        return start.getZone().getRules().isFixedOffset()
                ? "UTC" + start.getOffset().getId().replace("Z", "")
                : start.getZone().getId();
    }

    private static String stamp(Layout layout, ZonedDateTime start) {
        String[] ends = (layout.pattern() + "|").split("\\|", -1);
        return start.format(DateTimeFormatter.ofPattern(ends[0], Locale.US))
                + start.plusHours(1).format(DateTimeFormatter.ofPattern(ends[1], Locale.US));
    }

    private static String dayRows(ZonedDateTime start, String unit, int[] values) {
        StringBuilder table = new StringBuilder("Values in " + unit + "\nDate");
        IntStream.rangeClosed(1, 24).forEach(hour -> table.append(",").append(hour));
        for (int hour = 0; hour < HOURS; hour++) {
            table.append(hour % 24 == 0 ? "\n" + start.plusHours(hour).toLocalDate() : "")
                    .append(",")
                    .append(values[hour]);
        }
        return table.toString();
    }
}
