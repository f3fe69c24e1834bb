package dev.replan.cli;

import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Step;
import dev.replan.model.event.Event;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans and revisions as a person reads them in a terminal. */
final class PlanText {
    private static final int MOST_ROWS = 300;
    private static final int MOST_LISTED = 5;

    private final Shop shop;
    private final ShopClock clock;

    PlanText(Shop shop) {
        this.shop = shop;
        clock = shop.clock();
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String sigma(Revision revision) {
        return String.format(Locale.ROOT, "%.4f", revision.sigma());
    }

    String figures(Figures figures) {
        List<String> parts = new ArrayList<>();
        if (figures.urgentLateness() > 0) {
            parts.add("urgent lateness " + clock.describeDuration(figures.urgentLateness()));
        }
        if (figures.tardiness() > 0) {
            parts.add("tardiness " + clock.describeDuration(figures.tardiness()));
        }
        parts.add("makespan " + clock.describeDuration(figures.makespan()));
        return String.join(", ", parts);
    }

    /** The one figure that can be told from a plan without its floor. */
    String end(Plan plan) {
        long end = plan.rows().stream().mapToLong(Assignment::end).max().orElse(0);
        return "makespan " + clock.describeDuration(end);
    }

    /** Each machine's work in running order. */
    String rows(Plan plan) {
        if (plan.rows().size() > MOST_ROWS) {
            return "The plan has " + plan.rows().size() + " rows. See them with --out plan.html, plan.xlsx or --json."
                    + System.lineSeparator();
        }
        Table table = new Table("Machine", "Work", "Set-up from", "Start", "End");
        Map<String, List<Assignment>> byMachine = plan.byMachine();
        for (Machine machine : shop.machines()) {
            for (Assignment row : byMachine.getOrDefault(machine.id(), List.of())) {
                table.add(
                        machine.id(),
                        row.task().toString(),
                        row.setupStart() < row.start() ? clock.describeInstant(row.setupStart()) : "",
                        clock.describeInstant(row.start()),
                        clock.describeInstant(row.end()));
            }
        }
        return table.toString();
    }

    /** A first plan's figures, and who made it. */
    String summary(Revision revision) {
        return paragraph(
                "Plan for " + count(shop.orders().size(), "order") + " on "
                        + count(shop.machines().size(), "machine"),
                details(revision));
    }

    /** What one revision of a replay answered, and how. */
    String step(int number, Step step) {
        Revision revision = step.revision();
        if (step.events().isEmpty()) {
            return paragraph("Revision " + number + ": the starting plan", details(revision));
        }
        List<String> lines = details(revision);
        lines.add(1, "σ " + sigma(revision) + "; " + moved(revision.change()));
        if (!revision.plan().equals(step.shifted().plan())) {
            lines.add(2, "right-shift alone: " + figures(step.shifted().figures()));
        }
        String events = some(step.events().stream().map(Event::type).distinct().toList());
        return paragraph("Revision " + number + " at " + clock.describeInstant(revision.at()) + ": " + events, lines);
    }

    private List<String> details(Revision revision) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT, "%s: %s (%.0f ms)", revision.strategy(), figures(revision.figures()), revision.millis()));
        if (!revision.reason().isEmpty()) {
            lines.add(revision.reason());
        }
        revision.bound().ifPresent(bound -> lines.add(bound(bound, revision.figures())));
        if (!revision.plan().blocked().isEmpty()) {
            lines.add("blocked: "
                    + some(revision.plan().blocked().stream()
                            .map(blocked -> blocked.task().toString())
                            .toList()));
        }
        revision.notices().forEach(notice -> lines.add("note: " + notice));
        return lines;
    }

    private String bound(Bound bound, Figures figures) {
        String figure = bound.figure().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        double gap = bound.gap(figures);
        return gap <= 0
                ? "the " + figure + " is proved to be the least possible"
                : String.format(
                        Locale.ROOT,
                        "no plan has a %s below %s, so at most %.1f%% can be gained",
                        figure,
                        clock.describeDuration(bound.value()),
                        100 * gap);
    }

    private static String moved(Change change) {
        return count(change.moved(), "operation") + " moved, " + change.machineChanges() + " to another machine";
    }

    private static String some(List<String> names) {
        String listed = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? listed + " and " + (names.size() - MOST_LISTED) + " more" : listed;
    }

    private static String paragraph(String heading, List<String> lines) {
        return Stream.concat(Stream.of(heading), lines.stream().map(line -> "  " + line))
                .map(line -> Table.printable(line) + System.lineSeparator())
                .collect(Collectors.joining());
    }
}
