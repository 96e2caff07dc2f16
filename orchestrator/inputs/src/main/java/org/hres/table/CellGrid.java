package org.hres.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.hres.input.InputException;
import org.hres.input.TextFile;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of a file, with empty rows left out and no meaning given to any row yet. */
public final class CellGrid {
    private static final int CELL_LIMIT = 30_000_000;
    private static final int ROW_LIMIT = 5_000_000;
    private static final int COLUMN_LIMIT = 16_384;

    private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

    private final String file;
    private final char separator;
    // One buffer for all cells: a String each would take ten times the memory of the file.
    private final StringBuilder characters = new StringBuilder();
    private int[] cellStarts = new int[1024];
    private int[] rowStarts = new int[256];
    private int[] lines = new int[256];
    private int cells;
    private int rows;

    CellGrid(String file, char separator) {
        this.file = file;
        this.separator = separator;
    }

    /**
     * Reads delimited text, JSON or an xlsx workbook, told apart by content.
     *
     * @param sheet the workbook's sheet; if null, the visible one with the most numbers
     */
    public static CellGrid read(Path file, @Nullable String sheet) {
        String place = file.toString();
        byte[] content = TextFile.bytes(file, TextFile.SIZE_LIMIT);
        if (startsWith(content, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(place, "this is an old or encrypted Excel file; save it as .xlsx or .csv");
        }
        if (startsWith(content, 'C', 'D', 'F', 1)
                || startsWith(content, 'C', 'D', 'F', 2)
                || startsWith(content, 0x89, 'H', 'D', 'F')
                || startsWith(content, 'G', 'R', 'I', 'B')) {
            throw new InputException(
                    place, "this is NetCDF, HDF5 or GRIB, which HRES does not read; save the site's series as CSV");
        }
        CellGrid grid = startsWith(content, 'P', 'K', 3, 4)
                ? Workbook.read(file, sheet)
                : ofText(place, TextFile.decode(place, content));
        if (grid.rows == 0) {
            throw new InputException(place, "the file is empty");
        }
        return grid;
    }

    private static CellGrid ofText(String place, String text) {
        return JSON.matcher(text).lookingAt() ? JsonRecords.read(place, text) : DelimitedText.read(place, text);
    }

    /** The same file with each row made into any number of others, which keep its line. */
    public CellGrid rearranged(IntFunction<List<List<String>>> rowsFor) {
        CellGrid other = new CellGrid(file, separator);
        for (int row = 0; row < rows; row++) {
            for (List<String> made : rowsFor.apply(row)) {
                other.add(lines[row], made.toArray(String[]::new));
            }
        }
        return other;
    }

    private static boolean startsWith(byte[] content, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= content.length || (content[i] & 0xff) != signature[i]) {
                return false;
            }
        }
        return true;
    }

    void add(int line, String[] row) {
        int width = 0;
        for (int i = 0; i < row.length; i++) {
            row[i] = tidy(row[i]);
            width = row[i].isEmpty() ? width : i + 1;
        }
        if (width == 0) {
            return;
        }
        if (width > COLUMN_LIMIT || rows == ROW_LIMIT) {
            throw new InputException(
                    file + ":" + line, "the table is past the limit of 5 million rows or 16,384 columns");
        }
        if (cells + width > CELL_LIMIT || characters.length() > TextFile.SIZE_LIMIT) {
            throw new InputException(
                    file + ":" + line, "the table is past the limit of 30 million cells or 128 MB of text");
        }
        cellStarts = withRoom(cellStarts, cells + width);
        rowStarts = withRoom(rowStarts, rows + 1);
        lines = withRoom(lines, rows);
        for (int i = 0; i < width; i++) {
            characters.append(row[i]);
            cellStarts[++cells] = characters.length();
        }
        lines[rows] = line;
        rowStarts[++rows] = cells;
    }

    private static int[] withRoom(int[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
    }

    /** Folds no-break spaces, full-width forms, superscripts and the typographic minus to their plain forms. */
    private static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return Normalizer.normalize(cell.replace('º', '°'), Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace("\ufeff", "")
                        .strip();
            }
        }
        return cell.strip();
    }

    public String file() {
        return file;
    }

    char separator() {
        return separator;
    }

    public int rows() {
        return rows;
    }

    /** The number of cells up to the row's last filled one. */
    public int width(int row) {
        return row < rows ? rowStarts[row + 1] - rowStarts[row] : 0;
    }

    /** The cell's text; empty outside the grid. */
    public String cell(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int index = rowStarts[row] + column;
        return characters.substring(cellStarts[index], cellStarts[index + 1]);
    }

    public List<String> cells(int row) {
        List<String> found = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            found.add(cell(row, column));
        }
        return found;
    }

    /** The row as one line, for the free text above a table. */
    public String text(int row) {
        return String.join(String.valueOf(separator), cells(row));
    }

    /** The row's line in the file, counted from 1. */
    public int line(int row) {
        return lines[row];
    }

    /** Such as {@code site.csv:12}. */
    public String place(int row) {
        return file + ":" + lines[row];
    }
}
