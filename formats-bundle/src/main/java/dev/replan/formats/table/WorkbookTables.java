package dev.replan.formats.table;

import dev.replan.formats.input.FileLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of a workbook. A number that is shown as a date or a time becomes that text. */
final class WorkbookTables {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm");
    private static final int SECONDS_A_DAY = 86_400;
    private static final long MOST_SPANNED = 10L * FileLimits.CELLS;
    private static final double LAST_SERIAL = 2_958_466;
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final CellPool pool = new CellPool();
    private final Map<Integer, Shown> formats = new HashMap<>();
    private final LocalDateTime dayZero;
    private final boolean calculated;
    private long spanned;

    private enum Shown {
        NUMBER,
        DATE,
        TIME
    }

    private WorkbookTables(boolean from1904, boolean calculated) {
        this.calculated = calculated;
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : SerialDates.DAY_ZERO).atStartOfDay();
    }

    /**
     * Every sheet but those that are hidden and not named as a part of the shop.
     *
     * @param calculated whether a formula with an empty result is known to have been calculated
     */
    static List<Table> read(byte[] content, boolean calculated) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            WorkbookTables reader = new WorkbookTables(workbook.isDate1904(), calculated);
            List<Table> tables = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        || TableKind.named(sheet.getName()).isPresent()) {
                    tables.add(reader.table(sheet));
                }
            }
            return tables;
        }
    }

    private Table table(Sheet sheet) throws IOException {
        List<Table.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> pool.add(rows, row.getRowNum(), cells(row)));
        }
        return new Table(sheet.getName(), "sheet " + sheet.getName(), Table.WORKBOOK, rows);
    }

    private @Nullable Object[] cells(Row row) {
        spanned += row.getCellCount();
        FileLimits.check(spanned, MOST_SPANNED, "cells, counting the empty ones");
        @Nullable Object[] cells = new Object[row.getCellCount()];
        int width = 0;
        for (int column = 0; column < cells.length; column++) {
            Cell cell = row.getCell(column);
            cells[column] = cell == null ? null : value(cell);
            width = cells[column] == null ? width : column + 1;
        }
        return Arrays.copyOf(cells, width);
    }

    private @Nullable Object value(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number.round(SPREADSHEET_DIGITS).doubleValue(), cell);
        }
        if (value != null) {
            return pool.text(value.toString());
        }
        if (cell.getType() == CellType.FORMULA && !calculated) {
            return new Table.Unreadable(
                    "=" + cell.getFormula(),
                    "is a formula that has no result yet; open the workbook in a spreadsheet and save it");
        }
        return cell.getType() == CellType.ERROR
                ? new Table.Unreadable(Objects.toString(cell.getRawValue(), ""), "cannot be read; type the value again")
                : null;
    }

    private @Nullable Object number(double number, Cell cell) {
        if (!Double.isFinite(number)) {
            return pool.text(String.valueOf(number));
        }
        Integer id = cell.getDataFormatId();
        Shown shown =
                id == null ? Shown.NUMBER : formats.computeIfAbsent(id, same -> shown(id, cell.getDataFormatString()));
        if (shown == Shown.NUMBER || number < 0 || number >= LAST_SERIAL) {
            return pool.number(number);
        }
        long seconds = Math.round(number * SECONDS_A_DAY);
        // A time of day with tens of thousands of days before it is a date-time whose date is not shown.
        if (number < 1 || (shown == Shown.TIME && number < SerialDates.EARLIEST)) {
            return pool.text(
                    String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
        }
        return pool.text(dayZero.plusSeconds(seconds).toString());
    }

    /** By the format's code, or by the numbers that ECMA-376 gives to built-in formats, East Asian ones too. */
    private static Shown shown(int id, @Nullable String code) {
        if (code == null) {
            if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
                return Shown.TIME;
            }
            return (id >= 14 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        }
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("y") || letters.contains("d")) {
            return Shown.DATE;
        }
        return letters.contains("h") || letters.contains("s") ? Shown.TIME : Shown.NUMBER;
    }
}
