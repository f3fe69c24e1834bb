package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a report says of a plan beside its chart. */
final class PlanFacts {
    private static final int MOST_LISTED = 50;

    private PlanFacts() {}

    /** A table with a row of figures for each plan. */
    static void compare(Markup html, List<PlanView> views) {
        boolean moves = views.stream().anyMatch(view -> view.snapshot().plan().isPresent());
        html.open("table").open("tr").element("th", "Plan");
        List.of("Urgent lateness", "Tardiness", "Late orders", "Makespan")
                .forEach(heading -> html.element("th", heading));
        Snapshot last = views.get(views.size() - 1).snapshot();
        boolean dated = last.shop().clock().start().isPresent();
        if (dated) {
            html.element("th", "Last end");
        }
        if (moves) {
            html.element("th", "Operations moved").element("th", "Machines changed");
        }
        html.close("tr");
        for (PlanView view : views) {
            ShopClock clock = view.snapshot().shop().clock();
            Figures figures = view.figures();
            html.open("tr")
                    .element("th", view.label())
                    .element("td", Wording.duration(clock, figures.urgentLateness()))
                    .element("td", Wording.duration(clock, figures.tardiness()))
                    .element("td", String.valueOf(late(view).size()))
                    .element("td", Wording.duration(clock, (double) figures.makespan()));
            if (dated) {
                html.element("td", clock.describeInstant(figures.makespan()));
            }
            if (moves) {
                Change change = Change.of(view.snapshot(), view.plan());
                // The plan that the others are compared with has moved nothing.
                boolean compared = view.snapshot().plan().isPresent()
                        && view.snapshot().now() == last.now()
                        && (view != views.get(0) || views.size() == 1 || change.moved() > 0);
                html.element("td", compared ? String.valueOf(change.moved()) : "–")
                        .element("td", compared ? String.valueOf(change.machineChanges()) : "–");
            }
            html.close("tr");
        }
        html.close("table");
    }

    /** Lists that open on a click: when urgent orders end, which orders are late, and what is blocked. */
    static void lists(Markup html, PlanView view) {
        ShopClock clock = view.snapshot().shop().clock();
        Map<String, Long> ends = ends(view);
        List<Order> urgent = view.snapshot().shop().orders().stream()
                .filter(order -> order.urgent() && ends.containsKey(order.id()))
                .toList();
        list(
                html,
                "Urgent orders",
                urgent,
                order -> order.id() + " ends at " + clock.describeInstant(ends.getOrDefault(order.id(), 0L)));
        list(
                html,
                "Late orders",
                late(view),
                late -> late.getKey() + " by " + Wording.duration(clock, (double) late.getValue()));
        list(html, "Blocked operations", view.plan().blocked(), blocked -> blocked.task() + ": " + blocked.reason());
    }

    /** The orders that end after a stated due date, each with its delay, the longest first. */
    private static List<Map.Entry<String, Long>> late(PlanView view) {
        List<Map.Entry<String, Long>> late = new ArrayList<>();
        view.plan().completions().forEach((id, end) -> {
            long due = view.snapshot()
                    .shop()
                    .order(id)
                    .map(order -> order.due().orElse(end))
                    .orElse(end);
            if (end > due && !view.snapshot().cancelled().contains(id)) {
                late.add(Map.entry(id, end - due));
            }
        });
        late.sort(Map.Entry.<String, Long>comparingByValue().reversed());
        return late;
    }

    /** When each order ends that will be finished. */
    private static Map<String, Long> ends(PlanView view) {
        Map<String, Long> ends = new HashMap<>(view.plan().completions());
        ends.keySet().removeAll(view.snapshot().cancelled());
        view.plan().blocked().forEach(blocked -> ends.remove(blocked.task().order()));
        return ends;
    }

    private static <T> void list(Markup html, String heading, List<T> items, Function<T, String> wording) {
        if (items.isEmpty()) {
            return;
        }
        html.raw(items.size() <= 3 ? "<details open>" : "<details>")
                .element("summary", heading + ": " + items.size())
                .open("ul");
        items.stream().limit(MOST_LISTED).forEach(item -> html.element("li", wording.apply(item)));
        if (items.size() > MOST_LISTED) {
            html.element("li", "and " + (items.size() - MOST_LISTED) + " more");
        }
        html.close("ul").close("details");
    }
}
