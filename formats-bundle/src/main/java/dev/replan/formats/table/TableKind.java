package dev.replan.formats.table;

import dev.replan.formats.input.ShopFields;
import dev.replan.formats.input.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables of a shop, each with its names and columns. Those that are surest to know by their columns come first. */
enum TableKind {
    OPERATIONS(
            "operations operation routes routing routings modes 工序",
            "order operation",
            ShopFields.MODE,
            ShopFields.OPERATION,
            ShopFields.ORDER),
    SHIFTS("shifts calendars calendar 班次", "calendar days from to"),
    CLOSED("closed closeddays holidays", "date", List.of("calendar")),
    CHANGEOVERS("changeovers changeover", "from to time", ShopFields.CHANGEOVER),
    DOWNTIME("downtime downtimes down maintenance", "machine from to"),
    SETTINGS("settings setting shop", "setting value"),
    ORDERS("orders jobs 订单", "order", ShopFields.ORDER),
    MACHINES("machines resources 设备", "machine", List.of("calendar")),
    FIXTURES("fixtures fixturetimes", "order operation");

    private static final Map<String, String> SPELLINGS = new HashMap<>();

    static {
        for (TableKind kind : values()) {
            kind.columns.forEach(column -> SPELLINGS.put(Words.key(column), column));
        }
        spell("order", "orderid orderno ordernumber job jobid jobno workorder 订单 工件");
        spell("operation", "operationid operationno op step 工序");
        spell("machine", "machineid resource equipment 设备 机器");
        spell("time", "duration processingtime machiningtime 加工时间");
        spell("fixture", "fixturetime setup setuptime");
        spell("unitTime", "timeperpiece timeperunit");
        spell("due", "duedate deadline 交期");
        spell("release", "releasedate");
        spell("quantity", "qty pieces 数量");
        spell("after", "predecessor predecessors");
        spell("scrapRate", "scrap");
        spell("calendar", "calendarid");
        spell("days", "day weekdays");

        spell("setting", "key");
    }

    private final List<String> names;
    private final List<String> required;
    private final List<String> columns;

    @SafeVarargs
    TableKind(String names, String required, List<String>... optional) {
        this.names = List.of(names.split(" "));
        this.required = List.of(required.split(" "));
        Set<String> all = new LinkedHashSet<>(this.required);
        for (List<String> more : optional) {
            all.addAll(more);
        }
        columns = List.copyOf(all);
    }

    /** The kind that a sheet's or file's name says. */
    static Optional<TableKind> named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.names.contains(Words.key(name)))
                .findFirst();
    }

    static boolean isAnyColumn(String heading) {
        return SPELLINGS.containsKey(Heading.of(heading).key());
    }

    List<String> required() {
        return required;
    }

    List<String> columns() {
        return columns;
    }

    /** The column of this table that a heading means. */
    Optional<String> column(Heading heading) {
        boolean isOwnId = heading.key().equals("id") && (this == ORDERS || this == MACHINES || this == SHIFTS);
        boolean isMass = heading.key().equals("weight") && !heading.note().isEmpty();
        return Optional.ofNullable(isOwnId ? required.get(0) : SPELLINGS.get(heading.key()))
                .filter(column -> !isMass && columns.contains(column));
    }

    /** How many of its columns a row names; 0 unless the required ones are among them. */
    int score(List<String> headings) {
        Set<String> found = found(headings);
        return found.containsAll(required) ? found.size() : 0;
    }

    Set<String> found(List<String> headings) {
        return headings.stream()
                .flatMap(text -> column(Heading.of(text)).stream())
                .collect(Collectors.toSet());
    }

    private static void spell(String column, String spellings) {
        List.of(spellings.split(" ")).forEach(spelling -> SPELLINGS.put(spelling, column));
    }
}
