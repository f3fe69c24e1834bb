package dev.replan.bench.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** A CSV file that is complete after every row, so that a run which is cut short loses nothing. */
public final class CsvLog {
    private final Path file;

    public CsvLog(Path file, String... header) throws IOException {
        this.file = file;
        Files.write(file, new byte[0]);
        row((Object[]) header);
    }

    /** Adds a row. A number that is not finite is left empty, and text that a spreadsheet would run is disarmed. */
    public void row(Object... cells) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file, StandardOpenOption.APPEND)) {
            csv.writeRecord(Stream.of(cells).map(CsvLog::cell).toList());
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number)
                            .setScale(6, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
        }
        return value instanceof String text ? text.replaceFirst("^[=+\\-@\t\r]", "'$0") : value.toString();
    }
}
