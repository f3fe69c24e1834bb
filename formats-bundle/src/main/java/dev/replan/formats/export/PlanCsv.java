package dev.replan.formats.export;

import dev.replan.api.format.PlanView;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A plan as one CSV file, with the names and numbers of its JSON. Blocked work has a reason in place of times. */
public final class PlanCsv {
    private static final List<String> COLUMNS = List.of(
            "order",
            "operation",
            "lot",
            "quantity",
            "machine",
            "setupStart",
            "start",
            "end",
            "share",
            "setupStartAt",
            "startAt",
            "endAt",
            "blocked");

    private PlanCsv() {}

    public static void write(PlanView view, OutputStream out) throws IOException {
        Shop shop = view.snapshot().shop();
        Supplier<Stream<List<Object>>> rows = () -> Stream.concat(
                view.plan().rows().stream().map(row -> cells(row, shop)),
                view.plan().blocked().stream().map(blocked -> cells(blocked, shop)));
        CsvOutput.write(new OutputTable("plan", COLUMNS, rows), out);
    }

    /** The order, operation, lot and quantity of some work. */
    static List<Object> task(TaskKey task, OptionalDouble quantity, Shop shop) {
        double pieces = quantity.orElseGet(
                () -> shop.order(task.order()).map(Order::quantity).orElse(1.0));
        return new ArrayList<>(
                List.of(task.order(), task.operation(), task.lot() == TaskKey.WHOLE ? "" : task.lot(), pieces));
    }

    private static List<Object> cells(Assignment row, Shop shop) {
        List<Object> cells = task(row.task(), row.quantity(), shop);
        List<Long> times = List.of(row.setupStart(), row.start(), row.end());
        cells.add(row.machine());
        times.forEach(time -> cells.add(shop.clock().unit().number((double) time)));
        cells.add(row.share());
        times.forEach(time ->
                cells.add(shop.clock().dateTime(time).map(Object.class::cast).orElse("")));
        cells.add("");
        return cells;
    }

    private static List<Object> cells(Blocked blocked, Shop shop) {
        List<Object> cells = task(blocked.task(), blocked.quantity(), shop);
        cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size() - 1, ""));
        cells.add(blocked.reason());
        return cells;
    }
}
