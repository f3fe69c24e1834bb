package dev.replan.formats.export;

import dev.replan.formats.input.FileLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of a workbook, ready to read and to print. Text is always written as text. */
public final class WorkbookWriter {
    private static final int LONGEST_NAME = 31;
    private static final int ROWS_MEASURED = 200;
    private static final int ROWS_KEPT = 1000;
    private static final int DATE_WIDTH = 17;
    private static final int WIDEST = 110;

    private WorkbookWriter() {}

    public static void write(List<OutputTable> tables, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Replan", "1.0");
        Set<String> names = new HashSet<>(Set.of("history"));
        for (OutputTable table : tables) {
            write(table, workbook.newWorksheet(sheetName(table.name(), names)));
        }
        workbook.finish();
    }

    private static void write(OutputTable table, Worksheet sheet) throws IOException {
        List<List<Object>> sample = table.rows().get().limit(ROWS_MEASURED).toList();
        for (int column = 0; column < table.header().size(); column++) {
            int widest = table.header().get(column).length();
            for (List<Object> row : sample) {
                widest = Math.max(
                        widest,
                        row.get(column) instanceof ZonedDateTime
                                ? DATE_WIDTH
                                : row.get(column).toString().length());
            }
            sheet.width(column, Math.min(WIDEST, Math.max(widest, 8) + 3));
            sheet.value(0, column, table.header().get(column));
            sheet.style(0, column).bold().fillColor("DDE5F0").set();
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        sheet.header("sheetname", Position.CENTER);
        int number = 0;
        for (Iterator<List<Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
            List<Object> row = rows.next();
            FileLimits.check(++number, Worksheet.MAX_ROWS - 1, "rows on one sheet");
            for (int column = 0; column < row.size(); column++) {
                put(sheet, number, column, row.get(column));
            }
            if (number % ROWS_KEPT == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof ZonedDateTime moment) {
            put(sheet, row, column, moment);
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, cell.toString());
            if (OutputTable.looksLikeFormula(cell.toString())) {
                // The text format keeps it text when someone edits the cell.
                sheet.style(row, column).format("@").set();
            }
        }
    }

    /** A spreadsheet's dates have no offset, so the hour that comes twice in autumn is text the second time. */
    private static void put(Worksheet sheet, int row, int column, ZonedDateTime moment) {
        if (moment.withEarlierOffsetAtOverlap().equals(moment)) {
            sheet.value(row, column, moment.toLocalDateTime());
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else {
            sheet.value(row, column, moment.toOffsetDateTime().toString());
        }
    }

    /** A name that Excel allows and that no other sheet has. */
    private static String sheetName(String wanted, Set<String> taken) {
        String allowed = wanted.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]|[^\\x00-\\uFFFD]", "_");
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String name = allowed.substring(0, Math.min(allowed.length(), LONGEST_NAME - suffix.length())) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
