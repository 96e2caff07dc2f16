package org.hres.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hres.input.InputException;

/** Finds the header and the data among titles, comments, rows of units, totals and legends. */
final class Outline {
    private static final int SAMPLES = 50;
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average|min(imum)?|max(imum)?):?");
    /** Units, and what Campbell loggers and SAM libraries write between the names and the data. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)|-|%|units?|\\[.*]|\\(.*\\)|\\S{1,8} ?/ ?\\S{1,12}"
                    + "|[kmg]?(w|wh|va|var|v|a|j|pa|hz|m|s|bar|nm)|hpa|atm|min|h|k|(°|deg ?)?[cf]|°|deg(rees)?|rad|rpm|ohm"
                    + "|\\p{Sc}|eur|usd|ct|m2|mph|kn|kt|knots|utc|ts|rn|avg|smp|max|tot|std|wvc|[ymdhs]{2,4}([-/.: ]+[ymdhs]{2,4})+");

    private final CellGrid grid;
    /** The columns that hold numbers or dates. */
    private final int[] valueColumns;

    Outline(CellGrid grid, int from, int to) {
        this.grid = grid;
        int stride = Math.max(1, (to - from) / SAMPLES);
        int[] sample = IntStream.iterate(from, row -> row < to, row -> row + stride)
                .filter(row -> !isComment(row))
                .toArray();
        int[] counts = new int[IntStream.of(sample).map(grid::width).max().orElse(0)];
        for (int row : sample) {
            for (int column = 0; column < grid.width(row); column++) {
                counts[column] += Cells.isValue(grid.cell(row, column)) ? 1 : 0;
            }
        }
        int most = IntStream.of(counts).max().orElse(0);
        if (most == 0) {
            throw new InputException(grid.file(), "the file has no rows of numbers");
        }
        valueColumns = IntStream.range(0, counts.length)
                .filter(column -> 2 * counts[column] >= most)
                .toArray();
    }

    /** The first of three rows of data in a row; a single one may be a site's coordinates. */
    int firstData() {
        int first = -1;
        for (int row = 0; row < grid.rows(); row++) {
            if (isData(row)) {
                first = first < 0 ? row : first;
                if (row - first >= 2) {
                    break;
                }
            } else if (first >= 0
                    && isNames(row)
                    && (first == 0 || !grid.cells(row).equals(grid.cells(first - 1)))) {
                first = -1;
            }
        }
        if (first < 0) {
            throw new InputException(grid.file(), "the file has no rows of numbers");
        }
        // Between the names and the data, a row with a number is data with a faulty cell.
        return first >= 2 && hasValue(first - 1) && !isComment(first - 1) && isNames(first - 2) ? first - 1 : first;
    }

    /** The row of names above the data, or -1. */
    int header(int firstData) {
        int row = firstData - 1;
        while (row > 0 && isComment(row) && (filled(row) < valueColumns.length || !isAllComments(row))) {
            row--;
        }
        while (row > 0
                && isUnits(row)
                && !isComment(row - 1)
                && (filled(row - 1) >= valueColumns.length
                        || grid.cell(row - 1, 0).equalsIgnoreCase("units"))) {
            row--;
        }
        return row;
    }

    List<Heading> headings(int header, int firstData) {
        List<Heading> headings = new ArrayList<>();
        int width = Math.max(header < 0 ? 0 : grid.width(header), valueColumns[valueColumns.length - 1] + 1);
        // A comment sign that stands apart from the first name takes a cell of its own between spaces.
        int skip =
                header >= 0 && grid.separator() == ' ' && grid.cell(header, 0).matches("[#!]") ? 1 : 0;
        boolean units = header >= 0 && header + 1 < firstData && !isComment(header + 1);
        for (int column = 0; column < width; column++) {
            String text = header < 0 ? "" : grid.cell(header, column + skip);
            Heading heading = Heading.of(column == 0 ? text.replaceFirst("^[#!]\\s*", "") : text);
            String unit = units ? grid.cell(header + 1, column).replaceAll("^[\\[(]|[])]$|(?i)^(-|units?)$", "") : "";
            // A currency alone says less than a heading's currency per MWh.
            boolean keeps = unit.isEmpty()
                    || (unit.matches("\\p{Sc}") && !heading.unit().isEmpty());
            headings.add(keeps ? heading : new Heading(heading.text(), heading.name(), unit));
        }
        return headings;
    }

    /** The rows of data, less comments, repeats of the header, and totals or a legend at the foot. */
    int[] dataRows(int header, int from, int to) {
        int end = to;
        while (end > from && (!hasValue(end - 1) || isTotal(end - 1))) {
            end--;
        }
        String firstName = header < 0 ? "" : grid.cell(header, 0);
        return IntStream.range(from, end)
                .filter(row -> !isComment(row))
                .filter(row -> header < 0
                        || !grid.cell(row, 0).equals(firstName)
                        || !grid.cells(row).equals(grid.cells(header)))
                .toArray();
    }

    private boolean isData(int row) {
        int balance = 0;
        for (int column : valueColumns) {
            String cell = grid.cell(row, column);
            if (!Cells.isMissing(cell)) {
                balance += Cells.isValue(cell) ? 1 : -1;
            }
        }
        // On a tie, "0,about 5" is a faulty row of data, and "Latitude,45" is not one at all.
        return !isComment(row) && (balance > 0 || (balance == 0 && Cells.isValue(grid.cell(row, valueColumns[0]))));
    }

    private boolean isNames(int row) {
        return valueColumns.length > 1
                && !isComment(row)
                && !hasValue(row)
                && IntStream.of(valueColumns).noneMatch(column -> Cells.isMissing(grid.cell(row, column)));
    }

    private boolean hasValue(int row) {
        return IntStream.of(valueColumns).anyMatch(column -> Cells.isValue(grid.cell(row, column)));
    }

    private long filled(int row) {
        return IntStream.of(valueColumns)
                .filter(column -> !grid.cell(row, column).isEmpty())
                .count();
    }

    private boolean isComment(int row) {
        String first = grid.cell(row, 0);
        return (first.startsWith("#") || first.startsWith("!") || first.startsWith("```")) && !Cells.isMissing(first);
    }

    private boolean isAllComments(int upTo) {
        return IntStream.range(0, upTo).allMatch(this::isComment);
    }

    private boolean isUnits(int row) {
        String first = grid.cell(row, 0);
        return first.equals("[0]")
                || first.equalsIgnoreCase("units")
                || first.equals("TS")
                || IntStream.of(valueColumns)
                        .allMatch(column -> UNIT.matcher(grid.cell(row, column)).matches());
    }

    private boolean isTotal(int row) {
        // A row with all its values is data, whatever a column of remarks calls it.
        return grid.cells(row).stream().anyMatch(cell -> TOTAL.matcher(cell).matches())
                && !IntStream.of(valueColumns).allMatch(column -> Cells.isValue(grid.cell(row, column)));
    }
}
