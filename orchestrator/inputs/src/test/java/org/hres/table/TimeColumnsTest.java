package org.hres.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeColumnsTest {
    private static double first(String text, DateFormat format) {
        return TimeColumns.find(TableTest.table(text), null, format)
                .orElseThrow()
                .stamps()
                .get(0)
                .instant();
    }

    private static double instant(String iso) {
        return Instant.parse(iso).getEpochSecond();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time;v\n2024-01-31T14:30:00Z;1",
                "time;v\n2024-01-31 20:00:00.000+05:30;1",
                "time;v\n2024/1/31 9:30 -0500;1",
                "when;v\n31.01.2024 14:30;1",
                "time;v\n31/01/24 14:30;1",
                "time;v\n1/31/2024 2:30:00 PM;1",
                "time;v\n31 Jan 2024 14:30;1",
                "time;v\n31-JAN-2024 14:30;1",
                "time;v\nJanuary 31, 2024 2:30 pm;1",
                "time;v\n20240131:1430;1",
                "timestamp;v\n202401311430;1",
                "timestamp;v\n1706711400;1",
                "timestamp;v\n1706711400000;1",
                "date;v\n45322,6041666667;1",
                "Date;Time;v\n31.01.2024;14:30;1",
                "v;Year;Month;Day;Hour;Minute\n1;2024;1;31;14;30"
            })
    void everySpellingGivesTheSameInstant(String text) {
        assertThat(first(text, DateFormat.AUTOMATIC)).isEqualTo(instant("2024-01-31T14:30:00Z"));
    }

    @Test
    void midnightAt24EndsTheYear() {
        assertThat(first("date,time,v\n12/31/2023,24:00,1", DateFormat.AUTOMATIC))
                .isEqualTo(instant("2024-01-01T00:00:00Z"));
    }

    @Test
    void dayOrMonthFirstIsProvenByAnyRowOrElseAsked() {
        String doubtful = "time,v\n01/02/2024,1\n02/02/2024,1\n";
        assertThatThrownBy(() -> first(doubtful, DateFormat.AUTOMATIC))
                .hasMessageContainingAll("t.csv:2", "day or the month first", "dateFormat");
        assertThat(first(doubtful, DateFormat.MONTH_FIRST)).isEqualTo(instant("2024-01-02T00:00:00Z"));
        assertThat(first(doubtful + "13/02/2024,1", DateFormat.AUTOMATIC)).isEqualTo(instant("2024-02-01T00:00:00Z"));
    }

    @Test
    void aDateThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> first("time,v\n2023-02-28,1\n2023-02-29,1", DateFormat.AUTOMATIC))
                .hasMessageContainingAll("t.csv:3", "2023-02-29");
    }

    @Test
    void elapsedTimeTakesItsUnit() {
        assertThat(first("time [min],v\n90,1", DateFormat.AUTOMATIC)).isEqualTo(5400);
        assertThat(first("time (ms),v\n250,1", DateFormat.AUTOMATIC)).isEqualTo(0.25);
        assertThat(first("hour,v\n2,1", DateFormat.AUTOMATIC)).isEqualTo(7200);
    }
}
