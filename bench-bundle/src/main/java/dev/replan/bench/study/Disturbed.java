package dev.replan.bench.study;

import dev.replan.api.monitor.Floor;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.Scenario;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.objective.Change;
import dev.replan.model.plan.Snapshot;
import java.util.Comparator;
import java.util.List;

/** A plant at its first event, with a plan in force. */
record Disturbed(Scheduler scheduler, Revision first, Snapshot snapshot) {
    /** The plan in force is made under this policy. */
    static Disturbed of(Scheduler scheduler, Monitor monitor, Scenario plant, Policy policy) {
        Event event = plant.events().stream()
                .min(Comparator.comparingLong(Event::at))
                .orElseThrow(() -> new InputException(
                        plant.shop().name(), "the plant has no events; put at least one in " + Scenario.EVENTS_FILE));
        Floor floor = monitor.open(plant.shop());
        Revision first = scheduler.first(floor.snapshot(), policy, Control.NONE);
        floor.adopt(first.plan());
        floor.apply(List.of(event));
        return new Disturbed(scheduler, first, floor.snapshot());
    }

    /** Right-shift, σ and the check. */
    Decision shift(Policy policy) {
        return scheduler.shift(
                snapshot, policy.toBuilder().mode(PolicyMode.ALWAYS).build());
    }

    /** A full reschedule that starts from the right-shift plan. */
    Revision warm(Policy policy) {
        return scheduler.improve(shift(policy), Control.NONE);
    }

    /** A plan for the same floor by a search that knows nothing of the plan in force. */
    Revision cold(Policy policy) {
        Snapshot floor = shift(policy).snapshot();
        Snapshot unplanned = Snapshot.builder(floor.shop())
                .now(floor.now())
                .begun(floor.begun())
                .cancelled(floor.cancelled())
                .outages(floor.outages())
                .initialFamilies(floor.initialFamilies())
                .build();
        Revision revision = scheduler.first(unplanned, policy, Control.NONE);
        return revision.toBuilder().change(Change.of(floor, revision.plan())).build();
    }
}
