package dev.replan.formats.table;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.ShopFields;
import dev.replan.model.Limits;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the orders and their operations, with a row for each machine that can do one or a column for each. */
final class OrderTables {
    private static final Stated.Subject<Operation.Builder> OPERATION = new Stated.Subject<>(
            ShopFields.OPERATION,
            ShopFields::operation,
            fields -> ShopFields.operation(fields, Operation.builder("")).build());

    private final ShopTables tables;
    private final ShopClock clock;
    private final Ids machines;
    private final Origins origins;
    private final Stated.Subject<Order.Builder> orderSubject;
    private final Ids orderIds = new Ids("order");
    private final Map<String, OrderRows> orders = new LinkedHashMap<>();
    private long operationCount;
    private long modeCount;

    private static final class OrderRows {
        private final TableRow first;
        private final Stated<Order.Builder> stated;
        private final Map<String, OperationRows> operations = new LinkedHashMap<>();
        /** Whether a fault has cost it a part, so that validating it would only repeat that. */
        private boolean damaged;

        OrderRows(TableRow first, Stated<Order.Builder> stated) {
            this.first = first;
            this.stated = stated;
        }
    }

    private record OperationRows(TableRow first, Stated<Operation.Builder> stated, List<Mode> modes) {}

    OrderTables(ShopTables tables, ShopClock clock, Ids machines, Origins origins) {
        this.tables = tables;
        this.clock = clock;
        this.machines = machines;
        this.origins = origins;
        orderSubject = new Stated.Subject<>(
                ShopFields.ORDER,
                (fields, order) -> ShopFields.order(fields, clock, order),
                fields -> ShopFields.order(fields, clock, Order.builder("")).build());
    }

    List<Order> orders() {
        for (TableRow row : checkedForSerials(tables.rows(TableKind.ORDERS))) {
            order(orderIds.list(row), row).stated.add(row);
        }
        tables.header(TableKind.OPERATIONS).ifPresent(this::readOperations);
        tables.header(TableKind.FIXTURES).ifPresent(this::readFixtures);
        List<Order> read = new ArrayList<>();
        orders.forEach((id, rows) -> {
            Order order = build(id, rows);
            if (!id.isEmpty() && !rows.damaged) {
                read.add(order);
            }
        });
        return read;
    }

    /** An empty order or operation cell continues the row above, as merged cells do. */
    private void readOperations(Header header) {
        List<TableRow> rows = checkedForSerials(tables.rows(TableKind.OPERATIONS));
        Optional<MachineColumns> columns = header.column("machine") < 0
                ? Optional.of(new MachineColumns(header, rows, machines))
                : Optional.empty();
        if (columns.map(MachineColumns::isEmpty).orElse(header.column("time") < 0 && header.column("unitTime") < 0)
                || (columns.isPresent() && header.column("time") >= 0)) {
            header.fault(
                    -1,
                    "the column \"" + (columns.isPresent() ? "machine" : "time")
                            + "\" is missing; give the columns machine and time, or in their place a column of times for each machine");
            orders.clear();
            return;
        }
        String orderId = null;
        String operationId = null;
        for (TableRow row : rows) {
            String above = orderId;
            orderId = row.has("order") || orderId == null ? orderIds.refer(row) : orderId;
            boolean continues = !row.has("operation") && columns.isEmpty() && orderId.equals(above);
            operationId = continues && operationId != null ? operationId : row.id("operation");
            OrderRows order = order(orderId, row);
            order.stated.add(row);
            order.damaged |= operationId.isEmpty();
            readRow(row, order, operationId, columns);
        }
    }

    private void readRow(TableRow row, OrderRows order, String operationId, Optional<MachineColumns> columns) {
        OperationRows operation = order.operations.computeIfAbsent(operationId, id -> {
            FileLimits.check(++operationCount, Limits.OPERATIONS, "operations");
            return new OperationRows(row, new Stated<>(OPERATION), new ArrayList<>(1));
        });
        operation.stated().add(row);
        if (columns.isPresent()) {
            if (operation.first() != row && !order.damaged) {
                row.fault(
                        "operation",
                        FaultList.quote(operationId) + " is also in "
                                + operation.first().place("") + "; give each operation one row");
                return;
            }
            columns.get()
                    .forEach(
                            row,
                            (machine, field) -> add(operation, ShopFields.mode(row, machine, field, clock.unit())));
            return;
        }
        String machine = machines.refer(row);
        if (!row.has("time") && !row.has("unitTime")) {
            row.fault(
                    "time", "the operation has no time on this machine; give a time or a unitTime, 0 if it takes none");
        }
        Mode mode = ShopFields.mode(row, machine, "time", clock.unit());
        order.damaged |= machine.isEmpty();
        if (!order.damaged && indexOf(machine, operation) >= 0) {
            row.fault(
                    "machine",
                    "operation " + FaultList.quote(operationId) + " has a row for " + FaultList.quote(machine)
                            + " already; keep one");
        } else {
            add(operation, mode);
        }
    }

    /** The set-up times of operations that have been read, with a column for each machine. */
    private void readFixtures(Header header) {
        List<TableRow> rows = tables.rows(TableKind.FIXTURES);
        MachineColumns columns = new MachineColumns(header, rows, machines);
        OrderRows order = null;
        for (TableRow row : orders.isEmpty() ? List.<TableRow>of() : rows) {
            order = row.has("order") || order == null ? orders.get(row.id("order", "order", orders.keySet())) : order;
            OperationRows operation = order == null
                    ? null
                    : order.operations.get(row.id("operation", "operation", order.operations.keySet()));
            if (operation != null) {
                columns.forEach(
                        row,
                        (machine, field) -> row.wholeDuration(field, clock.unit())
                                .ifPresent(fixture -> {
                                    int index = indexOf(machine, operation);
                                    if (index >= 0) {
                                        operation
                                                .modes()
                                                .set(
                                                        index,
                                                        operation.modes().get(index).toBuilder()
                                                                .fixture(fixture)
                                                                .build());
                                    }
                                }));
            }
        }
    }

    private OrderRows order(String id, TableRow row) {
        FileLimits.check(orders.size(), Limits.OPERATIONS, "orders");
        // Rows whose order could not be read are still checked, each on its own.
        return id.isEmpty()
                ? damaged(row)
                : orders.computeIfAbsent(id, same -> new OrderRows(row, new Stated<>(orderSubject)));
    }

    private OrderRows damaged(TableRow row) {
        ShopFields.order(row, clock, Order.builder(""));
        OrderRows rows = new OrderRows(row, new Stated<>(orderSubject));
        rows.damaged = true;
        return rows;
    }

    private void add(OperationRows operation, Mode mode) {
        FileLimits.check(++modeCount, FileLimits.MODES, "modes");
        operation.modes().add(mode);
    }

    private Order build(String orderId, OrderRows order) {
        origins.add(() -> "order " + orderId, order.first, "order");
        List<Operation> operations = new ArrayList<>();
        Spellings spellings = new Spellings();
        order.operations.forEach((id, rows) -> {
            spellings.agree(rows.first(), "operation", id);
            rows.stated()
                    .row("family")
                    .ifPresent(row -> tables.families().agree(row, "family", Table.text(row.cell("family"))));
            origins.add(() -> "order " + orderId + ", operation " + id, rows.first(), "operation");
            rows.stated()
                    .row("after")
                    .ifPresent(row ->
                            origins.add(() -> "order " + orderId + ", operation " + id + ", after", row, "after"));
            operations.add(rows.stated()
                    .applyTo(Operation.builder(id))
                    .modes(rows.modes())
                    .build());
        });
        return order.stated
                .applyTo(Order.builder(orderId))
                .operations(operations)
                .build();
    }

    private List<TableRow> checkedForSerials(List<TableRow> rows) {
        SerialDates.check(rows, "release", clock);
        SerialDates.check(rows, "due", clock);
        return rows;
    }

    private static int indexOf(String machine, OperationRows operation) {
        for (int index = 0; index < operation.modes().size(); index++) {
            if (operation.modes().get(index).machine().equals(machine)) {
                return index;
            }
        }
        return -1;
    }
}
