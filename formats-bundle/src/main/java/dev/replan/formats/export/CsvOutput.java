package dev.replan.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.replan.formats.input.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Writes a table as RFC 4180 CSV in UTF-8. */
public final class CsvOutput {
    private CsvOutput() {}

    /** Only a file with more than ASCII in it gets the byte-order mark that Excel needs and some programs trip over. */
    public static void write(OutputTable table, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (table.rows()
                .get()
                .flatMap(List::stream)
                .anyMatch(
                        cell -> cell instanceof String word && word.chars().anyMatch(each -> each > Byte.MAX_VALUE))) {
            text.write('\uFEFF');
        }
        try {
            CsvWriter csv = CsvWriter.builder().build(text);
            csv.writeRecord(table.header());
            table.rows()
                    .get()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvOutput::field).toList()));
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String field(Object cell) {
        if (cell instanceof String text) {
            return OutputTable.looksLikeFormula(text) ? "'" + text : text;
        }
        if (cell instanceof Number number) {
            return Words.number(number.doubleValue());
        }
        return cell instanceof ZonedDateTime moment
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment)
                : cell.toString();
    }
}
