package org.hres.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void usersTextStaysTextAndNumbersAreShort() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Column> columns = List.of(
                Column.numeric("time", "s", ""),
                Column.numeric("=cmd().k[1,2]", "", ""),
                new Column("a.note", "", "", number -> "@say \"hi\""));

        try (CsvWriter writer = new CsvWriter(bytes, columns)) {
            writer.header();
            writer.row(new double[] {0, -0.1, 0});
            writer.row(new double[] {900, -0.1, 0});
        }

        assertThat(bytes.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "time,\"'=cmd().k[1,2]\",a.note",
                        "0,-0.1,\"'@say \"\"hi\"\"\"",
                        "900,-0.1,\"'@say \"\"hi\"\"\"");
    }
}
