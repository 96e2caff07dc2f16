package org.hres.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hres.input.InputException;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook as text cells, with dates in ISO form. */
final class Workbook {
    private static final long UNPACKED_LIMIT = 400_000_000;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ydhs]");

    private static final Pattern SYSTEM_1904 = Pattern.compile("date1904=[\"'](1|true)");

    /** The day that has the serial number 0. */
    private final LocalDateTime epoch;

    private Workbook(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            checkUnpackedSize(file, archive);
            // The library misses the 1904 system where it is written as "1", which is how Excel writes it.
            ZipEntry entry = archive.getEntry("xl/workbook.xml");
            String properties = entry == null
                    ? ""
                    : new String(archive.getInputStream(entry).readNBytes(1 << 16), UTF_8);
            epoch = (SYSTEM_1904.matcher(properties).find() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .atStartOfDay();
        }
    }

    static CellGrid read(Path file, @Nullable String name) {
        try {
            Workbook reader = new Workbook(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                CellGrid grid = new CellGrid(file.toString(), ',');
                try (Stream<Row> rows =
                        reader.choose(file, workbook.getSheets().toList(), name).openStream()) {
                    rows.forEach(row -> grid.add(
                            row.getRowNum(), row.stream().map(reader::text).toArray(String[]::new)));
                }
                return grid;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.toString(), "this archive is not an xlsx workbook, or it is damaged", e);
        }
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be wrong. */
    private static void checkUnpackedSize(Path file, ZipFile archive) throws IOException {
        long room = UNPACKED_LIMIT;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(archive.entries())) {
            try (InputStream stream = archive.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = stream.read(buffer)) {
                    room -= count;
                    if (room < 0 || entry.getSize() > UNPACKED_LIMIT) {
                        throw new InputException(
                                file.toString(), "the workbook unpacks to more than the limit of 400 MB");
                    }
                }
            }
        }
    }

    private Sheet choose(Path file, List<Sheet> sheets, @Nullable String name) throws IOException {
        if (name != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file.toString(), "there is no sheet \"" + name + "\"; the sheets are " + names(sheets)));
        }
        Sheet best = sheets.get(0);
        long most = 0;
        for (Sheet sheet : sheets) {
            long count = sheet.getVisibility() == SheetVisibility.VISIBLE ? rowsWithValues(sheet) : 0;
            if (count > 0 && count == most) {
                throw new InputException(
                        file.toString(), "the sheets " + names(List.of(best, sheet)) + " both hold data; set sheet");
            }
            best = count > most ? sheet : best;
            most = Math.max(most, count);
        }
        return best;
    }

    /** Up to 24: any sheet with that many is a table, and not a page of notes. */
    private long rowsWithValues(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.filter(row -> row.stream().map(this::text).anyMatch(Cells::isValue))
                    .limit(24)
                    .count();
        }
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }

    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue().toString();
        }
        String format = cell.getDataFormatString();
        if (isDate(cell.getDataFormatId(), format) && Math.abs(number.doubleValue()) < 1e6) {
            // A column that was filled down drifts by milliseconds, which its format hides.
            LocalDateTime time = format != null && format.contains("s.0")
                    ? epoch.plus(Math.round(number.doubleValue() * 86_400_000), ChronoUnit.MILLIS)
                    : epoch.plusSeconds(Math.round(number.doubleValue() * 86_400));
            if (number.doubleValue() == 1) {
                return "24:00";
            }
            return time.format(
                    number.doubleValue() < 1
                            ? DateTimeFormatter.ISO_LOCAL_TIME
                            : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        // A fourth decimal keeps 1.234 from being taken for a thousand and more.
        return (number.scale() == 3 ? number.setScale(4) : number).toString();
    }

    private static boolean isDate(@Nullable Integer id, @Nullable String format) {
        // The built-in date and time formats of ECMA-376.
        if (id != null && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58))) {
            return id != 48 && id != 49;
        }
        return format != null
                && DATE_FIELD
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }
}
