package org.hres.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.zip.CRC32;
import org.hres.quantity.NumberText;

/** Streams rows as CSV in flat memory. Every number reads back to the bit. */
public final class CsvWriter implements RowObserver, AutoCloseable {
    private static final int LONGEST_NUMBER = 32;
    private static final int BUFFER_SIZE = 1 << 16;

    private final OutputStream out;
    private final List<Column> columns;
    private final byte[] buffer;
    private final CRC32 checksum = new CRC32();

    /** Many values repeat from row to row, and copying their text is far cheaper than formatting them. */
    private final long[] lastBits;

    private final byte[][] lastText;
    private final int[] lastLength;
    private int filled;
    private long written;

    public CsvWriter(OutputStream out, List<Column> columns) {
        this.out = out;
        this.columns = columns;
        buffer = new byte[BUFFER_SIZE + LONGEST_NUMBER];
        lastBits = new long[columns.size()];
        lastText = new byte[columns.size()][LONGEST_NUMBER];
        lastLength = new int[columns.size()];
    }

    /** Text as one CSV field. A leading apostrophe keeps a spreadsheet from running it as a formula. */
    public static String field(String text) {
        String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(letter -> ",;\"\t\r\n".indexOf(letter) >= 0);
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    public void header() {
        List<String> names =
                columns.stream().map(column -> field(column.name())).toList();
        byte[] line = (String.join(",", names) + "\n").getBytes(StandardCharsets.UTF_8);
        append(line, line.length);
    }

    @Override
    public void row(double[] values) {
        for (int i = 0; i < lastBits.length; i++) {
            DoubleFunction<String> text = columns.get(i).text();
            if (text == null) {
                number(i, values[i]);
            } else {
                byte[] bytes = field(text.apply(values[i])).getBytes(StandardCharsets.UTF_8);
                append(bytes, bytes.length);
            }
            buffer[filled++] = (byte) (i + 1 < lastBits.length ? ',' : '\n');
            if (filled >= BUFFER_SIZE) {
                flush();
            }
        }
    }

    /** Adds bytes as they are, such as the rows of a run that is being resumed. */
    public void append(byte[] bytes, int length) {
        flush();
        write(bytes, length);
    }

    public void flush() {
        write(buffer, filled);
        filled = 0;
    }

    /** The length of all that has been flushed. */
    public long length() {
        return written;
    }

    /** The CRC-32 of all that has been flushed. */
    public long checksum() {
        return checksum.getValue();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    @SuppressWarnings("deprecation") // the text is ASCII, and this getBytes copies it with no allocation
    private void number(int column, double value) {
        long bits = Double.doubleToRawLongBits(value);
        byte[] text = lastText[column];
        if (bits != lastBits[column] || lastLength[column] == 0) {
            lastBits[column] = bits;
            if (NumberText.isWhole(value)) {
                lastLength[column] = NumberOutput.outputLong((long) value, text, 0);
            } else {
                String digits = NumberText.of(value);
                digits.getBytes(0, digits.length(), text, 0);
                lastLength[column] = digits.length();
            }
        }
        System.arraycopy(text, 0, buffer, filled, lastLength[column]);
        filled += lastLength[column];
    }

    private void write(byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        checksum.update(bytes, 0, length);
        written += length;
    }
}
