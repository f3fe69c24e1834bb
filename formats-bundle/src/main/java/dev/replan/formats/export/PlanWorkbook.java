package dev.replan.formats.export;

import dev.replan.api.format.PlanView;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan as a workbook: all its work, when each order ends, its figures, and a dispatch list for each machine. */
public final class PlanWorkbook {
    private final PlanView view;
    private final Shop shop;
    private final ShopClock clock;
    private final Set<Assignment> begun;

    private PlanWorkbook(PlanView view) {
        this.view = view;
        shop = view.snapshot().shop();
        clock = shop.clock();
        begun = new HashSet<>(view.snapshot().begun());
    }

    public static void write(PlanView view, OutputStream out) throws IOException {
        WorkbookWriter.write(new PlanWorkbook(view).sheets(), out);
    }

    private List<OutputTable> sheets() {
        List<OutputTable> sheets =
                new ArrayList<>(List.of(work("Plan", view.plan().rows()), orders(), summary()));
        if (!view.plan().blocked().isEmpty()) {
            sheets.add(new OutputTable(
                    "Blocked",
                    List.of("Order", "Operation", "Lot", "Quantity", "Reason"),
                    () -> view.plan().blocked().stream().map(blocked -> {
                        List<Object> cells = PlanCsv.task(blocked.task(), blocked.quantity(), shop);
                        cells.add(blocked.reason());
                        return cells;
                    })));
        }
        Map<String, List<Assignment>> byMachine = view.plan().byMachine();
        shop.machines()
                .forEach(machine -> sheets.add(work(machine.id(), byMachine.getOrDefault(machine.id(), List.of()))));
        return sheets;
    }

    private OutputTable work(String name, List<Assignment> rows) {
        List<String> header = List.of(
                "Order",
                "Operation",
                "Lot",
                "Quantity",
                "Machine",
                time("Set-up from"),
                time("Start"),
                time("End"),
                "Share",
                "Family",
                "State",
                "Urgent");
        return new OutputTable(name, header, () -> rows.stream().map(this::cells));
    }

    private List<Object> cells(Assignment row) {
        Optional<Order> order = shop.order(row.task().order());
        List<Object> cells = PlanCsv.task(row.task(), row.quantity(), shop);
        cells.addAll(List.of(
                row.machine(),
                OutputTable.instant(clock, row.setupStart()),
                OutputTable.instant(clock, row.start()),
                OutputTable.instant(clock, row.end()),
                row.share(),
                order.flatMap(each -> each.operation(row.task().operation()))
                        .map(Operation::family)
                        .orElse(""),
                state(row),
                order.filter(Order::urgent).isPresent() ? "yes" : ""));
        return cells;
    }

    private String state(Assignment row) {
        if (!begun.contains(row)) {
            return "planned";
        }
        return row.end() <= view.snapshot().now() ? "ended" : "running";
    }

    private OutputTable orders() {
        Map<String, Long> ends = view.plan().completions();
        Set<String> blocked =
                view.plan().blocked().stream().map(each -> each.task().order()).collect(Collectors.toSet());
        List<String> header =
                List.of("Order", "Quantity", time("Due"), time("End"), withUnit("Late by"), "Urgent", "Note");
        return new OutputTable(
                "Orders",
                header,
                () -> shop.orders().stream().map(order -> {
                    String note = view.snapshot().cancelled().contains(order.id())
                            ? "cancelled"
                            : blocked.contains(order.id()) ? "blocked" : "";
                    Long end = note.isEmpty() ? ends.get(order.id()) : null;
                    long late = end == null ? 0 : end - order.due().orElse(end);
                    return List.of(
                            order.id(),
                            order.quantity(),
                            order.due().isPresent()
                                    ? OutputTable.instant(clock, order.due().getAsLong())
                                    : "",
                            end == null ? "" : OutputTable.instant(clock, end),
                            late > 0 ? clock.unit().number((double) late) : "",
                            order.urgent() ? "yes" : "",
                            note);
                }));
    }

    private OutputTable summary() {
        Figures figures = view.figures();
        return new OutputTable(
                "Summary",
                List.of("Figure", "Value"),
                () -> Stream.of(
                        List.of("Shop", shop.name()),
                        List.of(
                                time("Planned at"),
                                OutputTable.instant(clock, view.snapshot().now())),
                        List.of("Time zone", clock.zone().getId()),
                        List.of(withUnit("Makespan"), clock.unit().number((double) figures.makespan())),
                        List.of(withUnit("Urgent lateness"), clock.unit().number(figures.urgentLateness())),
                        List.of(withUnit("Tardiness"), clock.unit().number(figures.tardiness()))));
    }

    private String time(String heading) {
        return clock.start().isPresent() ? heading : withUnit(heading);
    }

    private String withUnit(String heading) {
        return heading + " (" + clock.unit().symbol() + ")";
    }
}
