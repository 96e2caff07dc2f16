package org.hres.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.jspecify.annotations.Nullable;

/** Named columns over rows of data. Rows and columns count from 0; every error names the line in the file. */
public final class Table {
    private final CellGrid grid;
    private final List<Heading> headings;
    private final int[] rows;
    private final @Nullable DecimalMark statedMark;
    private final @Nullable DecimalMark[] marks;

    private Table(CellGrid grid, List<Heading> headings, int[] rows, @Nullable DecimalMark statedMark) {
        this.grid = grid;
        this.headings = List.copyOf(headings);
        this.rows = rows;
        this.statedMark = statedMark;
        this.marks = new DecimalMark[headings.size()];
        if (rows.length == 0) {
            throw new InputException(grid.file(), "the file has no rows of numbers");
        }
    }

    /** Reads a CSV, TSV or xlsx file. With no header, the headings are empty. */
    public static Table read(Path file) {
        return of(CellGrid.read(file, null));
    }

    /** Finds the header and the data by themselves. */
    public static Table of(CellGrid grid) {
        Outline outline = new Outline(grid, 0, grid.rows());
        int first = outline.firstData();
        int header = outline.header(first);
        Table table =
                new Table(grid, outline.headings(header, first), outline.dataRows(header, first, grid.rows()), null);
        if (header >= 0 && grid.separator() == ',') {
            table.refuseSplitNumbers(grid.width(header));
        }
        return table;
    }

    /** For a format that says where its data lies: from one row of the grid up to another, less any legend. */
    public static Table of(CellGrid grid, List<Heading> headings, int from, int to) {
        return new Table(grid, headings, new Outline(grid, from, to).dataRows(from - 1, from, to), null);
    }

    /** A decimal comma between commas shifts every later cell into the wrong column. */
    private void refuseSplitNumbers(int names) {
        for (int row : rows) {
            if (grid.width(row) > names && Cells.isNumber(grid.cell(row, names))) {
                throw new InputException(
                        grid.place(row),
                        "the row has " + grid.width(row) + " cells under " + names + " column names; if commas are"
                                + " decimal marks here, save the file with semicolons between the columns");
            }
        }
    }

    /** The same table, with the doubt about numbers like 1,234 settled. */
    public Table with(DecimalMark mark) {
        return new Table(grid, headings, rows, mark);
    }

    /** The rows that pass a test. */
    public Table only(IntPredicate keeps) {
        return new Table(
                grid,
                headings,
                IntStream.range(0, rows.length)
                        .filter(keeps)
                        .map(row -> rows[row])
                        .toArray(),
                statedMark);
    }

    /** The rows whose cell in a column has a text, in any letter case. */
    public Table where(int column, String text) {
        if (IntStream.range(0, rows()).noneMatch(row -> text(row, column).equalsIgnoreCase(text))) {
            throw new InputException(
                    file(), label(column) + " is never " + Cells.quote(text) + Suggestions.hint(text, texts(column)));
        }
        return only(row -> text(row, column).equalsIgnoreCase(text));
    }

    /** The different texts in a column, up to a few dozen. */
    public List<String> texts(int column) {
        return IntStream.range(0, rows())
                .mapToObj(row -> text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(40)
                .toList();
    }

    public boolean isNumber(int row, int column) {
        return Cells.isNumber(text(row, column));
    }

    public String file() {
        return grid.file();
    }

    public List<Heading> headings() {
        return headings;
    }

    public int rows() {
        return rows.length;
    }

    /** The row's line in the file. */
    public int line(int row) {
        return grid.line(rows[row]);
    }

    /** Such as {@code site.csv:12}. */
    public String place(int row) {
        return grid.place(rows[row]);
    }

    /** The column with the first of these names that occurs: spelt exactly, or else as {@link Heading#is} has it. */
    public OptionalInt find(String... names) {
        for (String name : names) {
            int[] found = IntStream.range(0, headings.size())
                    .filter(column -> headings.get(column).text().equals(name))
                    .toArray();
            if (found.length == 0) {
                found = IntStream.range(0, headings.size())
                        .filter(column -> headings.get(column).is(name))
                        .toArray();
            }
            if (found.length > 1) {
                throw new InputException(file(), "more than one column is named " + Cells.quote(name));
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** As {@link #find}, but the column must exist. */
    public int column(String... names) {
        return find(names)
                .orElseThrow(() ->
                        new InputException(file(), "there is no column " + Cells.quote(names[0]) + "; " + listing()));
    }

    /** A clause for messages that says which columns there are. */
    public String listing() {
        String names = headings.stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .limit(20)
                .map(Cells::quote)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "the file has no header" : "the columns are " + names;
    }

    public String text(int row, int column) {
        return grid.cell(rows[row], column);
    }

    /** Whether any cell of the column is a number. */
    public boolean hasNumbers(int column) {
        return IntStream.range(0, rows()).anyMatch(row -> Cells.isNumber(text(row, column)));
    }

    /** A cell that must be a number. */
    public double number(int row, int column) {
        double value = numberOrNaN(row, column);
        if (Double.isNaN(value)) {
            throw new InputException(place(row), label(column) + " has no value");
        }
        return value;
    }

    /** A column in which every cell must be a number. */
    public double[] numbers(int column) {
        return IntStream.range(0, rows())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    /** NaN for an empty cell, n/a, NaN or a spreadsheet's error value; other text is refused. */
    public double numberOrNaN(int row, int column) {
        String cell = Cells.withoutAccounting(text(row, column));
        if (marks[column] == null && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) && Cells.isNumber(cell)) {
            marks[column] = statedMark == null ? findMark(row, column) : statedMark;
        }
        DecimalMark mark = marks[column] == null ? DecimalMark.POINT : marks[column];
        double value = mark.parse(cell);
        if (Double.isFinite(value) || Cells.isMissing(cell)) {
            return value;
        }
        String spelling = Double.isNaN(value) && Cells.isNumber(cell)
                ? " with a decimal " + (mark == DecimalMark.POINT ? "point" : "comma") + " like the others"
                : "";
        throw new InputException(
                place(row), label(column) + " is " + Cells.quote(cell) + ", which is not a number" + spelling);
    }

    /** What the column's own cells prove, or else what the other columns agree on. */
    private DecimalMark findMark(int row, int column) {
        Optional<DecimalMark> own = provenMark(column);
        if (own.isPresent()) {
            return own.get();
        }
        List<DecimalMark> others = IntStream.range(0, headings.size())
                .mapToObj(this::provenMark)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        String cell = text(row, column);
        if (others.size() == 1) {
            return others.get(0);
        }
        if (others.isEmpty() && cell.indexOf(',') < 0 && grid.separator() != ';') {
            return DecimalMark.POINT;
        }
        throw new InputException(
                place(row),
                Cells.quote(cell) + " may have a decimal mark or a mark between thousands;"
                        + " set decimalMark to point or comma");
    }

    private Optional<DecimalMark> provenMark(int column) {
        for (int row = 0; row < rows(); row++) {
            Optional<DecimalMark> mark = DecimalMark.provenBy(Cells.withoutAccounting(text(row, column)));
            if (mark.isPresent()) {
                return mark;
            }
        }
        return Optional.empty();
    }

    /** The column as a message names it. */
    public String label(int column) {
        String text = headings.get(column).text();
        return "column " + (text.isEmpty() ? String.valueOf(column + 1) : Cells.quote(text));
    }
}
