package dev.replan.formats.table;

import dev.replan.formats.input.DateOrder;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.ShopFields;
import dev.replan.formats.input.Words;
import dev.replan.model.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop's settings: each name with its value beside it, or a row of names with the values below. */
final class SettingCells extends CellFields {
    private static final List<String> NAMES = Stream.concat(
                    ShopFields.SETTINGS.stream(), Stream.of("dateOrder", "decimalMark"))
            .toList();

    private final Map<String, Setting> settings = new HashMap<>();
    private final FaultList faults;
    private final Supplier<Optional<DateOrder>> provenOrder;

    private record Setting(@Nullable Object value, String place) {}

    SettingCells(FaultList faults, Supplier<Optional<DateOrder>> provenOrder) {
        this.faults = faults;
        this.provenOrder = provenOrder;
    }

    /** Reads a table of settings, in which a name that is not known is a fault. */
    void read(Table table) {
        List<Table.Row> rows = table.rows();
        if (Header.find(table, TableKind.SETTINGS) >= 0) {
            Header header = Header.of(table, TableKind.SETTINGS, faults).orElseThrow();
            header.data().forEach(row -> put(table, row.text(header.column("setting")), row, header.column("value")));
        } else if (rows.size() == 2
                && rows.get(0).texts().stream()
                                .filter(text -> known(text).isPresent())
                                .count()
                        > 1) {
            IntStream.range(0, rows.get(0).cells().length)
                    .forEach(column -> put(table, rows.get(0).text(column), rows.get(1), column));
        } else {
            rows.forEach(row -> put(table, row.text(0), row, 1));
        }
    }

    /** Takes the settings that stand above a header, and passes over titles. */
    void readAbove(Header header) {
        header.rowsAbove().stream()
                .filter(row -> known(row.text(0))
                        .filter(name -> !name.equals("format") && !settings.containsKey(name))
                        .isPresent())
                .forEach(row -> put(header.table(), row.text(0), row, 1));
    }

    @Override
    public void fault(String name, String message) {
        Setting setting = settings.get(name);
        faults.add(setting == null ? name : setting.place() + " (" + name + ")", message);
    }

    @Override
    @Nullable
    Object cell(String name) {
        Setting setting = settings.get(name);
        return setting == null ? null : setting.value();
    }

    @Override
    String note(String name) {
        return "";
    }

    @Override
    OptionalDouble parseNumber(String text) {
        return DecimalMark.POINT.parse(text);
    }

    @Override
    protected Optional<DateOrder> dateOrder() {
        return keyword("dateOrder", DateOrder.values()).or(provenOrder);
    }

    private void put(Table table, String typed, Table.Row row, int column) {
        if (row.cell(column) == null || typed.startsWith("#")) {
            return;
        }
        Setting setting = new Setting(row.cell(column), table.place(row, column));
        Optional<String> name = known(typed);
        if (name.isEmpty()) {
            faults.add(
                    table.place(row),
                    "there is no setting " + FaultList.quote(typed) + "; " + Suggestions.remedy(typed, NAMES));
        } else if (settings.putIfAbsent(name.get(), setting) != null) {
            faults.add(setting.place(), "\"" + name.get() + "\" is set twice; keep one");
        }
    }

    private static Optional<String> known(String typed) {
        return NAMES.stream()
                .filter(name -> Words.key(name).equals(Words.key(typed)))
                .findFirst();
    }
}
