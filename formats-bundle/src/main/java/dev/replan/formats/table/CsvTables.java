package dev.replan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.TextFile;
import dev.replan.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file with whichever separator it has. */
final class CsvTables {
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_FIELD = 1 << 20;

    private CsvTables() {}

    static Table read(String name, String place, TextFile text, CellPool pool) {
        char separator = separator(text.head());
        List<Table.Row> rows = new ArrayList<>();
        int number = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(LONGEST_FIELD)
                .ofCsvRecord(text.reader())) {
            for (CsvRecord record : records) {
                number++;
                @Nullable Object[] cells = new Object[record.getFieldCount()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = pool.text(checked(record.getField(column), separator, number));
                }
                pool.add(rows, number, cells);
            }
        } catch (CsvParseException e) {
            throw new InputException(
                    "row " + (number + 1),
                    "a quotation mark is misplaced, or the row is too long; put quotes around a whole field, and double those inside it");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Table(name, place, separator, rows);
    }

    /** A quote that is never closed would take the rows after it into one field, and lose them. */
    private static String checked(String field, char separator, int row) {
        boolean holdsRows = field.indexOf(separator) >= 0
                && (field.endsWith("\n") || field.endsWith("\r") || field.indexOf('\n') != field.lastIndexOf('\n'))
                && field.lines()
                        .skip(1)
                        .allMatch(line -> line.isBlank()
                                || line.chars()
                                                .filter(each -> each == separator)
                                                .count()
                                        >= 2);
        if (holdsRows) {
            throw new InputException(
                    "row " + row,
                    "the quotation mark before " + FaultList.quote(field) + " is not closed; close it, or remove it");
        }
        return field;
    }

    /** The separator that makes a header of some line; failing that, the commonest. */
    private static char separator(String head) {
        char best = ',';
        long bestScore = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            Pattern between = Pattern.compile(Pattern.quote(String.valueOf(candidate)));
            long names = head.lines()
                    .limit(Header.ROWS_SEARCHED)
                    .mapToLong(line -> between.splitAsStream(line)
                            .filter(TableKind::isAnyColumn)
                            .count())
                    .max()
                    .orElse(0);
            long score = names * head.length()
                    + head.chars().filter(each -> each == candidate).count();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }
}
