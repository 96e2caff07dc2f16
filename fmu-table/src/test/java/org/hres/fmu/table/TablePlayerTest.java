package org.hres.fmu.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablePlayerTest {
    private static final String TABLE = "time,value,\r\n1,10,\r\n,,\r\n2,0\r\n4,-2.6\r\n";

    @TempDir
    Path folder;

    private Bench player(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), table);
        return new Bench(new TablePlayer()).set("tableFile", file.toString());
    }

    @Test
    void playsZeroWithNoTable() {
        assertThat(new Bench(new TablePlayer()).step(1).get("value")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 10, 10", "1.5, 10, 5", "2, 0, 0", "3, 0, -1.3", "4, -2.6, -2.6", "99, -2.6, -2.6"})
    void holdsOrJoinsTheRows(double time, double held, double joined) throws IOException {
        assertThat(player(TABLE).step(time).get("value")).isEqualTo(held);
        assertThat(player(TABLE).set("interpolation", "linear").step(time).get("value"))
                .isCloseTo(joined, within(1e-12));
    }

    @Test
    void givesTheRowAsAnIntegerAndAsABoolean() throws IOException {
        Bench bench = player(TABLE).step(2);
        assertThat(bench.get("flagValue")).isZero();
        bench.step(2);
        assertThat(bench.get("flagValue")).isOne();
        assertThat(bench.get("wholeValue")).isEqualTo(-3);
    }

    @Test
    void aShiftBringsRowsForward() throws IOException {
        assertThat(player(TABLE).set("timeShift", 0.25).step(1.75).get("value")).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time [h],value/0,1 | line 1: \"time [h],value\" is neither the header",
                "0;1,5 | line 1: \"0;1,5\" is neither",
                "0,1//0,2 | line 3: the time 0 is not after the one before",
                "time,value | the table has no rows"
            })
    void refusesWhatItCouldMisread(String table, String message) {
        assertThatThrownBy(() -> player(table.replace('/', '\n')).start()).hasMessageContaining(message);
    }
}
