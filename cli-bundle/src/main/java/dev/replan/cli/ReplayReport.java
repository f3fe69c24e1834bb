package dev.replan.cli;

import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Step;
import dev.replan.model.shop.Shop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a replay: every revision, and charts of the latest ones, each beside the plan before it. */
final class ReplayReport {
    /** More bars than these make a page that a browser cannot show. */
    private static final int MOST_BARS = 20_000;

    private static final int MOST_SECTIONS = 30;

    private final Shop shop;
    private final List<Revision> revisions = new ArrayList<>();
    private final Deque<Report.Section> sections = new ArrayDeque<>();
    private @Nullable Step previous;
    private int steps;

    ReplayReport(Shop shop) {
        this.shop = shop;
    }

    boolean isEmpty() {
        return steps == 0;
    }

    /** Returns the step's number. A step that is not kept is only counted, so a long replay to text needs no memory. */
    int add(Step step, boolean keep) {
        if (keep) {
            revisions.add(step.revision());
            sections.add(section(step));
            int mostSections =
                    MOST_BARS / Math.max(1, 2 * step.revision().plan().rows().size());
            while (sections.size() > Math.max(1, Math.min(MOST_SECTIONS, mostSections))) {
                sections.removeFirst();
            }
            previous = step;
        }
        return steps++;
    }

    Report build() {
        String title = sections.size() == steps
                ? shop.name()
                : (shop.name() + " (the last " + sections.size() + " of " + steps + " revisions)").strip();
        Report.Builder report = Report.builder(title).revisions(revisions);
        sections.forEach(section -> report.section(section.heading(), section.text(), section.plans()));
        return report.build();
    }

    private Report.Section section(Step step) {
        List<PlanView> plans = new ArrayList<>();
        if (previous != null) {
            plans.add(new PlanView(
                    "Before", previous.snapshot(), previous.revision().plan()));
        }
        String label = previous == null ? "Starting plan" : "After";
        plans.add(new PlanView(label, step.snapshot(), step.revision().plan()));
        String[] text = new PlanText(shop).step(steps, step).split("\\R", 2);
        return new Report.Section(text[0], text[1].stripTrailing().stripIndent(), plans);
    }
}
