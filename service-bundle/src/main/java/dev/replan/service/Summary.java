package dev.replan.service;

import dev.replan.api.live.RevisionSummary;
import dev.replan.api.schedule.Revision;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A revision without its plan, as the history keeps it. The components are the stored format. */
record Summary(
        int format,
        long number,
        long publishedMillis,
        long lastEvent,
        long eventCount,
        List<RevisionSummary.Cause> causes,
        long at,
        String strategy,
        Figures figures,
        double sigma,
        String reason,
        double millis,
        Change change,
        @Nullable Bound bound,
        long searched,
        List<String> notices)
        implements RevisionSummary {

    static Summary of(long number, Instant published, long lastEvent, Causes causes, Revision revision) {
        return new Summary(
                StoredForms.FORMAT,
                number,
                published.toEpochMilli(),
                lastEvent,
                causes.count(),
                causes.latest(),
                revision.at(),
                revision.strategy(),
                revision.figures(),
                revision.sigma(),
                revision.reason(),
                revision.millis(),
                revision.change(),
                revision.bound().orElse(null),
                revision.searched(),
                revision.notices());
    }

    @Override
    public Instant published() {
        return Instant.ofEpochMilli(publishedMillis);
    }

    @Override
    public Revision outline() {
        return with(Plan.EMPTY);
    }

    Revision with(Plan plan) {
        Revision.Builder revision = Revision.builder(at, strategy, plan, figures)
                .sigma(sigma)
                .reason(reason)
                .millis(millis)
                .change(change)
                .searched(searched)
                .notices(notices);
        return (bound == null ? revision : revision.bound(bound)).build();
    }
}
