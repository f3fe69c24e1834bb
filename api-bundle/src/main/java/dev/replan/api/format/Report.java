package dev.replan.api.format;

import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * What a command has to show: sections of plans that stand side by side. An HTML file shows them all, and an SVG file
 * the last. A file that holds one plan takes the {@link #result()}.
 */
public final class Report {
    private final String title;
    private final List<Section> sections;
    private final List<Revision> revisions;
    private final PlanView result;

    private Report(Builder builder) {
        if (builder.sections.isEmpty()) {
            throw new IllegalStateException("a report needs a section");
        }
        title = builder.title;
        sections = List.copyOf(builder.sections);
        revisions = builder.revisions;
        List<PlanView> last = sections.get(sections.size() - 1).plans();
        result = last.get(last.size() - 1);
    }

    /** A report of one plan, under the shop's name. */
    public static Report of(Snapshot snapshot, Plan plan) {
        return builder(snapshot.shop().name())
                .section("", "", List.of(new PlanView("Plan", snapshot, plan)))
                .build();
    }

    public static Builder builder(String title) {
        return new Builder(title);
    }

    public String title() {
        return title;
    }

    public List<Section> sections() {
        return sections;
    }

    /** The revisions of a replay. With any, a JSON file holds {@code {"revisions": [...]}} instead of one plan. */
    public List<Revision> revisions() {
        return revisions;
    }

    /** The last plan of the last section. */
    public PlanView result() {
        return result;
    }

    /**
     * One scenario or decision.
     *
     * @param text what happened and why, in plain text; each line is a paragraph
     * @param plans one or more plans, drawn on one time scale, such as before and after
     */
    public record Section(String heading, String text, List<PlanView> plans) {
        public Section {
            if (plans.isEmpty()) {
                throw new IllegalArgumentException("a section needs a plan");
            }
            plans = List.copyOf(plans);
        }
    }

    /** Builds a {@link Report}, which needs at least one section. */
    public static final class Builder {
        private final String title;
        private final List<Section> sections = new ArrayList<>();
        private List<Revision> revisions = List.of();

        private Builder(String title) {
            this.title = title;
        }

        /** Adds a {@link Section}. */
        public Builder section(String heading, String text, List<PlanView> plans) {
            sections.add(new Section(heading, text, plans));
            return this;
        }

        public Builder revisions(List<Revision> revisions) {
            this.revisions = List.copyOf(revisions);
            return this;
        }

        public Report build() {
            return new Report(this);
        }
    }
}
