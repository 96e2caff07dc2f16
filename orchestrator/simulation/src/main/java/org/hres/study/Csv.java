package org.hres.study;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hres.quantity.NumberText;
import org.hres.results.CsvWriter;
import org.hres.results.WholeFile;

/** Tables of numbers and texts. Every number reads back to the bit, and one that is missing is an empty cell. */
public final class Csv {
    private Csv() {}

    /** The content of a file, whose rows are made only as they are written. */
    public static <T> WholeFile.Content of(List<String> header, List<T> items, Function<T, List<?>> row) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write(line(header));
            for (T item : items) {
                text.write(line(row.apply(item)));
            }
            text.flush();
        };
    }

    private static String line(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : NumberText.of(number);
        }
        return value instanceof String text ? CsvWriter.field(text) : value.toString();
    }
}
