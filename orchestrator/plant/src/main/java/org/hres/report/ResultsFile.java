package org.hres.report;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hres.input.FileFaults;
import org.hres.input.InputException;
import org.hres.results.Column;
import org.hres.results.RowObserver;

/** Streams a {@code results.csv} back, as HRES wrote it. */
public final class ResultsFile {
    private static final String CHANGED = "; the file has changed since the run wrote it";

    private ResultsFile() {}

    /**
     * Gives each row to an observer, with NaN for text.
     *
     * @return the last row's time in s
     */
    public static double read(Path file, List<Column> columns, RowObserver observer) {
        return read(file, columns, column -> column.text() != null, observer);
    }

    /** For columns whose kind is not known for sure. */
    static double read(Path file, List<Column> columns, Predicate<Column> mayHoldText, RowObserver observer) {
        double[] row = new double[columns.size()];
        double time = Double.NEGATIVE_INFINITY;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8);
                CSVParser records = CSVFormat.DEFAULT.parse(text)) {
            for (CSVRecord record : records) {
                if (record.size() != row.length) {
                    throw refusal(file, record, "there are " + record.size() + " columns, not " + row.length);
                }
                if (record.getRecordNumber() == 1) {
                    requireHeader(file, record, columns);
                    continue;
                }
                for (int i = 0; i < row.length; i++) {
                    row[i] = number(file, record, i, columns.get(i), mayHoldText);
                }
                if (!(row[0] >= time && Double.isFinite(row[0]))) {
                    throw refusal(file, record, "the time is out of order");
                }
                time = row[0];
                observer.row(row);
            }
            return time;
        } catch (IOException failure) {
            throw new InputException(file.toString(), "cannot be read: " + FileFaults.reason(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new InputException(file.toString(), "this cannot be read as CSV", failure);
        }
    }

    /** A name may follow a byte-order mark, or the apostrophe that keeps a spreadsheet from running it. */
    private static void requireHeader(Path file, CSVRecord header, List<Column> columns) {
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i).name();
            if (!List.of(name, "'" + name, "\ufeff" + name).contains(header.get(i))) {
                throw refusal(file, header, "column " + (i + 1) + " is not " + name);
            }
        }
    }

    private static double number(Path file, CSVRecord record, int place, Column column, Predicate<Column> mayHoldText) {
        try {
            return NumberInput.parseDouble(record.get(place), true);
        } catch (NumberFormatException text) {
            if (mayHoldText.test(column)) {
                return Double.NaN;
            }
            throw refusal(file, record, column.name() + " is not a number");
        }
    }

    private static InputException refusal(Path file, CSVRecord record, String problem) {
        return new InputException(file + ":" + record.getRecordNumber(), problem + CHANGED);
    }
}
