package org.hres.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hres.input.InputException;

/** Splits text at commas, semicolons, tabs, bars or runs of spaces, whichever the file uses. */
final class DelimitedText {
    static final int LINE_LIMIT = 1_000_000;

    /** The comma is last, because it may be the decimal mark between any of the others. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLES = 100;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private static final Pattern WRAPPED = Pattern.compile("\\d[,;]\"");

    private DelimitedText() {}

    static CellGrid read(String file, String text) {
        CellGrid grid = cells(file, text);
        return isWrapped(grid) ? cells(file, unwrapped(grid)) : grid;
    }

    private static CellGrid cells(String file, String text) {
        List<String> sample = sample(file, text);
        boolean hinted = text.length() > 5 && text.regionMatches(true, 0, "sep=", 0, 4) && text.charAt(5) == '\n';
        char separator = hinted && SEPARATORS.indexOf(text.charAt(4)) >= 0 ? text.charAt(4) : separator(sample);
        CellGrid grid = new CellGrid(file, separator);
        if (separator == ' ') {
            int[] line = {0};
            text.lines().forEach(row -> grid.add(++line[0], SPACES.split(row.strip(), -1)));
        } else {
            split(hinted ? text.substring(5) : text, grid);
        }
        return grid;
    }

    /** A spreadsheet that took each line for one cell saves it so, in quotation marks. */
    private static boolean isWrapped(CellGrid grid) {
        return grid.rows() > 2
                && IntStream.range(0, grid.rows()).allMatch(row -> grid.width(row) == 1)
                && WRAPPED.matcher(grid.cell(grid.rows() / 2, 0)).find();
    }

    private static String unwrapped(CellGrid grid) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < grid.rows(); row++) {
            text.append("\n".repeat(grid.line(row) - (row == 0 ? 1 : grid.line(row - 1))))
                    .append(grid.cell(row, 0));
        }
        return text.toString();
    }

    private static void split(String text, CellGrid grid) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(grid.separator())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                grid.add(line, row.values());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(grid.file() + ":" + line, "a quotation mark opens here and never closes", e);
        }
    }

    /** Lines from all over the file, so that a long preamble or legend does not decide. */
    private static List<String> sample(String file, String text) {
        List<String> sample = new ArrayList<>();
        int start = 0;
        int nextSample = 0;
        for (int line = 1; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            if (end - start > LINE_LIMIT) {
                throw new InputException(
                        file + ":" + line, "the line is longer than the limit of a million characters");
            }
            if (start >= nextSample && end > start && "#!".indexOf(text.charAt(start)) < 0) {
                sample.add(text.substring(start, end));
                nextSample = start + text.length() / SAMPLES;
            }
            start = end + 1;
        }
        return sample;
    }

    /** The separator that sets the most numbers and dates free. */
    private static char separator(List<String> sample) {
        List<String> lines = sample.stream()
                .map(line -> QUOTED.matcher(line)
                        .replaceAll("0")
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' '))
                .toList();
        char best = ',';
        int mostValues = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            int values = values(lines, Pattern.compile("[" + separator + "]"));
            if (values > mostValues) {
                best = separator;
                mostValues = values;
            }
        }
        String chosen = String.valueOf(best);
        List<String> unsplit = lines.stream()
                .filter(line -> !line.contains(chosen) && !Cells.isValue(line.strip()))
                .toList();
        return values(unsplit, SPACES) > Math.max(mostValues, unsplit.size()) ? ' ' : best;
    }

    private static int values(List<String> lines, Pattern separator) {
        int count = 0;
        for (String line : lines) {
            String[] cells = separator.split(line, -1);
            for (String cell : cells) {
                count += cells.length > 1 && Cells.isValue(cell.strip()) ? 1 : 0;
            }
        }
        return count;
    }
}
