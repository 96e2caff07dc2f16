package org.hres.weather.formats;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hres.table.CellGrid;
import org.hres.table.DecimalMark;
import org.hres.table.Heading;
import org.hres.table.Table;

/** The top of a file, where a provider leaves its marks. Letter case and title rows make no difference. */
record Preamble(CellGrid grid) {
    private static final int ROWS = 100;
    private static final int LONGEST_LINE = 4000;

    /** The first row that has all these cells, or -1. */
    int rowWith(String... names) {
        List<String> keys = List.of(names).stream().map(Heading::key).toList();
        return rows().filter(row -> grid.cells(row).stream()
                        .limit(ROWS)
                        .map(Heading::key)
                        .toList()
                        .containsAll(keys))
                .findFirst()
                .orElse(-1);
    }

    /** The first row whose first cells have these names, with any units, or -1. */
    int rowStartingWith(String... names) {
        return rows().filter(row -> IntStream.range(0, names.length)
                        .allMatch(column -> Heading.of(grid.cell(row, column)).is(names[column])))
                .findFirst()
                .orElse(-1);
    }

    /** The first group of the first match of a pattern in any line. */
    Optional<String> match(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return rows().mapToObj(grid::text)
                .filter(line -> line.length() < LONGEST_LINE)
                .map(pattern::matcher)
                .filter(Matcher::find)
                .map(matcher -> matcher.group(1))
                .findFirst();
    }

    /** The number that follows a label in free text, or NaN. */
    double numberAfter(String labelRegex) {
        return match(labelRegex + "[\\s:,;\"]*(-?\\d+(?:[.,]\\d+)?)")
                .map(DecimalMark::parseEither)
                .orElse(Double.NaN);
    }

    double number(int row, int column) {
        return row < 0 || column < 0 ? Double.NaN : DecimalMark.parseEither(grid.cell(row, column));
    }

    /** The number in the cell under a name, or NaN. */
    double numberUnder(int row, String name) {
        return number(row + 1, column(row, name));
    }

    /** The number in the cell to the right of a name, or NaN. */
    double numberBeside(int row, String name) {
        int column = column(row, name);
        return column < 0 ? Double.NaN : number(row, column + 1);
    }

    private int column(int row, String name) {
        return grid.cells(row).stream().map(Heading::key).toList().indexOf(Heading.key(name));
    }

    List<Heading> headings(int row) {
        return grid.cells(row).stream().map(Heading::of).toList();
    }

    /** The table that runs from a row of names to the end of the file. */
    Table tableUnder(int header) {
        return table(headings(header), header + 1);
    }

    Table table(List<Heading> headings, int firstRow) {
        return Table.of(grid, headings, firstRow, grid.rows());
    }

    IntStream rows() {
        return IntStream.range(0, Math.min(ROWS, grid.rows()));
    }
}
