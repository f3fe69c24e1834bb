package dev.replan.bench.run;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Published bounds on makespans: a CSV file with the columns {@code name}, {@code upper} and maybe {@code lower}. */
public final class KnownBounds {
    static final String FILE = "bounds.csv";

    private static final String SEPARATORS = ",;\t|";

    /** In the shop's time unit. The upper bound is the best known makespan. */
    public record Range(double lower, double upper) {}

    private final Map<String, Range> ranges = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private KnownBounds() {}

    /** The nearest file of that name in the folders above an instance. */
    static Optional<Path> near(Path instance) {
        return Stream.iterate(instance.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(FILE))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Reads a file. The header is the first row that has both columns, whichever separator shows them. */
    public static KnownBounds read(Path file) throws IOException {
        for (char separator : SEPARATORS.toCharArray()) {
            List<CsvRecord> rows = rows(file, separator);
            for (int first = 0; first < rows.size(); first++) {
                List<String> header = rows.get(first).getFields().stream()
                        .map(KnownBounds::key)
                        .toList();
                if (header.containsAll(List.of("name", "upper"))) {
                    KnownBounds bounds = new KnownBounds();
                    rows.subList(first + 1, rows.size()).forEach(row -> bounds.add(file, header, row, separator));
                    InputException.throwIfAny(bounds.faults);
                    return bounds;
                }
            }
        }
        throw new InputException(
                file.toString(), "no row has the headings name and upper; begin with name,lower,upper");
    }

    public Optional<Range> of(String instance) {
        return Optional.ofNullable(ranges.get(key(instance)));
    }

    private static List<CsvRecord> rows(Path file, char separator) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .detectBomHeader(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(file)) {
            return csv.stream().toList();
        } catch (CsvParseException malformed) {
            throw new InputException(file.toString(), malformed.getMessage() + "; save it as CSV");
        }
    }

    private void add(Path file, List<String> header, CsvRecord row, char separator) {
        String place = file + ", line " + row.getStartingLineNumber();
        String name = cell(row, header.indexOf("name"));
        String upper = cell(row, header.indexOf("upper"));
        String lower = cell(row, header.indexOf("lower"));
        if (name.isEmpty() || upper.isEmpty()) {
            return;
        }
        if (row.getFields().stream().skip(header.size()).anyMatch(extra -> !extra.isBlank())) {
            faults.add(new Fault(place, "it has more cells than the header; quote any that hold a " + separator));
            return;
        }
        Range range = new Range(number(lower.isEmpty() ? upper : lower), number(upper));
        if (!(range.lower() > 0 && range.lower() <= range.upper())) {
            faults.add(new Fault(
                    place,
                    "the bounds \"" + lower + "\" and \"" + upper + "\" of " + name + " cannot be used; give numbers"
                            + " above 0 with no thousands separator, the lower no greater than the upper"));
        } else if (!range.equals(ranges.computeIfAbsent(key(name), first -> range))) {
            faults.add(new Fault(place, name + " has other bounds in an earlier row; keep one of the two"));
        }
    }

    /** A decimal comma is accepted, unless it could be a thousands separator. */
    private static double number(String text) {
        boolean plain = text.matches("\\d+([.,]\\d+)?([eE]\\+?\\d{1,2})?") && !text.matches("\\d{1,3},\\d{3}");
        return plain ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    private static String cell(CsvRecord row, int column) {
        return column < 0 || column >= row.getFieldCount()
                ? ""
                : row.getField(column).replace('\u00a0', ' ').strip();
    }

    private static String key(String text) {
        return text.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    }
}
