package org.hres.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.OffsetDateTime;
import org.hres.series.Signal;
import org.junit.jupiter.api.Test;

class TimeRulesTest extends WithFiles {
    @Test
    void theHourThatComesTwiceInAutumnNeedsTheZone() {
        write("w.csv", "time,wind\n2023-10-29 01:00,1\n2023-10-29 02:00,2\n2023-10-29 02:00,3\n2023-10-29 03:00,4\n");
        assertThatThrownBy(() -> read("weather: {file: w.csv}")).hasMessageContainingAll("w.csv:4", "weather.timeZone");
        Weather weather = read("weather: {file: w.csv, timeZone: Europe/Berlin}");
        assertThat(weather.start()).contains(OffsetDateTime.parse("2023-10-29T01:00+02:00"));
        assertThat(hours(wind(weather), 4)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void theHourThatSpringSkipsIsNoGap() {
        write("w.csv", "time,wind\n2023-03-26 01:00,1\n2023-03-26 03:00,2\n2023-03-26 04:00,3\n");
        Weather weather = read("weather: {file: w.csv, timeZone: Europe/Berlin}");
        assertThat(weather.span()).hasValue(3 * HOUR);
        assertThat(weather.warnings(3600)).isEmpty();
        write("w.csv", "time,wind\n2023-03-26 01:30,1\n2023-03-26 02:30,2\n");
        assertThatThrownBy(() -> read("weather: {file: w.csv, timeZone: Europe/Berlin}"))
                .hasMessageContainingAll("does not exist", "+01:00");
    }

    @Test
    void stampsThatReach24EndTheirHours() {
        write("w.csv", "date,hour,wind\n2023-12-31,23,1\n2023-12-31,24,2\n2024-01-01,1,3\n");
        Weather weather = read("weather: {file: w.csv, timeZone: UTC-5}");
        assertThat(weather.start()).contains(OffsetDateTime.parse("2023-12-31T22:00-05:00"));
        assertThat(hours(wind(weather), 3)).containsExactly(1, 2, 3);
    }

    @Test
    void filesWithOtherStepsAndZonesMeetAtTheirInstants() {
        writeHours("w.csv", "time,wind", "2024-06-01T00:00", 6, row -> row);
        write("l.csv", "Time;Energy [kWh]\n01.06.2024 05:30;2,5\n01.06.2024 05:00;1,5\n01.06.2024 04:30;0,5\n");
        Weather weather = read(
                "{weather: {file: w.csv, timeZone: UTC}, load: {file: l.csv, timeZone: Europe/Berlin, stamps: end}}");
        assertThat(weather.start()).contains(OffsetDateTime.parse("2024-06-01T02:00Z"));
        assertThat(weather.span()).hasValue(1.5 * HOUR);
        assertThat(wind(weather).mean(0, HOUR)).isEqualTo(2);
        assertThat(whole(weather).load().orElseThrow().mean(0, 1.5 * HOUR) * 1.5)
                .isCloseTo(4500, within(1e-9));
    }

    @Test
    void aTypicalYearFollowsADatedLoadThroughNewYearAndALeapDay() {
        writeHours("w.csv", "time,ghi", "2001-01-01T00:00", 8760, row -> row / 24 + 1);
        writeHours("l.csv", "time,load [kW]", "2023-12-31T00:00", 63 * 24, row -> 1);
        assertThatThrownBy(() -> read("{weather: {file: w.csv}, load: {file: l.csv}}"))
                .hasMessageContaining("weather.typicalYear");
        Signal dayOfYear = whole(read("{weather: {file: w.csv, typicalYear: true}, load: {file: l.csv}}"))
                .irradiance(setting("{}").at("mounting"))
                .orElseThrow();
        int[][] expected = {{0, 365}, {1, 1}, {59, 59}, {60, 59}, {61, 60}};
        for (int[] day : expected) {
            assertThat(dayOfYear.mean(day[0] * DAY, (day[0] + 1) * DAY)).isEqualTo(day[1]);
        }
    }

    @Test
    void monthsOfDifferentYearsJoin() {
        write("w.csv", "time,wind\n2012-02-28 22:00,1\n2012-02-28 23:00,2\n1999-03-01 00:00,3\n1999-03-01 01:00,4\n");
        Weather weather = read("weather: {file: w.csv}");
        assertThat(weather.span()).hasValue(4 * HOUR);
        assertThat(hours(wind(weather), 4)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aLeapDayThatIsLeftOutRepeatsTheDayBefore() {
        write("w.csv", "time,wind\n2012-02-28 00:00,1\n2012-02-28 12:00,2\n2012-03-01 00:00,3\n2012-03-01 12:00,4\n");
        Weather weather = read("weather: {file: w.csv}");
        assertThat(wind(weather).mean(DAY, 2 * DAY)).isEqualTo(1.5);
        assertThat(weather.warnings(3600)).singleElement().asString().contains("29 February");
    }

    @Test
    void aRunLongerThanTheFileIsRefusedUnlessItRepeats() {
        write("w.csv", "time,windSpeed\n0,4\n3600,8\n");
        assertThatThrownBy(() -> read("weather: {file: w.csv}").draw(3 * HOUR, HOUR, 1))
                .hasMessageContainingAll("covers 2 h of a run of 3 h", "weather.repeat");
        Draw repeated = read("weather: {file: w.csv, repeat: true}").draw(5 * HOUR, HOUR, 1);
        assertThat(hours(repeated.wind(90).orElseThrow().speed(), 5)).containsExactly(4, 8, 4, 8, 4);
    }

    @Test
    void linearRunsThroughTheStampsOrThroughTheMiddlesOfMarkedIntervals() {
        write("w.csv", "time,windSpeed\n0,4\n3600,8\n7200,3\n");
        assertThat(wind(read("weather: {file: w.csv, interpolation: linear}")).mean(0, 900))
                .isEqualTo(4.5);
        assertThat(wind(read("weather: {file: w.csv, interpolation: linear, stamps: start}"))
                        .mean(0, 3 * HOUR))
                .isCloseTo(5, within(1e-12));
    }

    @Test
    void theStartPicksTheHourOfFilesAndDailyProfiles() {
        writeHours("w.csv", "time,wind", "2024-06-01T00:00", 48, row -> row);
        Weather weather = read("{weather: {file: w.csv, start: 2024-06-02 11:00}, load: {daily: [1 kW, 2 kW]}}");
        assertThat(hours(wind(weather), 2)).containsExactly(35, 36);
        assertThat(hours(whole(weather).load().orElseThrow(), 2)).containsExactly(1000, 2000);
    }

    @Test
    void shortGapsAreBridgedAndReported() {
        write(
                "w.csv",
                "time,wind\n2024-01-01 00:00,2\n2024-01-01 01:00,999\n2024-01-01 03:00,8\n2024-01-01 04:00,n/a\n");
        Weather weather = read("weather: {file: w.csv}");
        assertThat(hours(wind(weather), 5)).containsExactly(new double[] {2, 4, 6, 8, 8}, within(1e-12));
        assertThat(weather.warnings(5 * 3600)).singleElement().asString().contains("2 gaps of 3 h", "w.csv:3");
        assertThat(weather.warnings(4 * 3600)).singleElement().asString().contains("1 gap of 2 h");
        assertThat(weather.warnings(3600)).isEmpty();
    }

    @Test
    void aLongGapIsRefusedOnlyByARunThatMeetsIt() {
        writeHours(
                "w.csv",
                "time,wind,ghi",
                "2024-01-01T00:00",
                96,
                row -> row >= 30 && row < 86 ? "999,-9999" : "5," + row % 24);
        Weather weather = read("weather: {file: w.csv}");
        assertThatThrownBy(() -> wind(weather))
                .hasMessageEndingWith(
                        "w.csv:32: wind speed is missing (999) for 56 h; set weather.maximumGap to bridge it");
        assertThat(whole(weather).statistics().meanWindSpeed()).isEmpty();
        assertThat(weather.draw(30 * HOUR, HOUR, 1).statistics().meanWindSpeed())
                .hasValue(5.0);
        Signal sun = whole(read("weather: {file: w.csv, maximumGap: 56 h}"))
                .irradiance(setting("{}").at("mounting"))
                .orElseThrow();
        assertThat(sun.mean(61 * HOUR, 62 * HOUR))
                .as("the same hour of the day before")
                .isEqualTo(13);
    }
}
