package dev.replan.orchestrator;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Drives a scheduler from a list of events, with the events' own times as the clock. */
record Replay(Scheduler scheduler, Floor floor, Policy policy, Control control) {
    void run(Optional<Plan> start, List<Event> events, Consumer<Step> steps) {
        floor.applyCorrections(policy.learn());
        Snapshot fresh = floor.snapshot();
        Revision first = start.map(plan -> scheduler.given(fresh, plan))
                .orElseGet(() -> scheduler.first(fresh, policy, control));
        floor.adopt(first.plan());
        steps.accept(new Step(List.of(), fresh, first, first));
        for (List<Event> batch : byInstant(events)) {
            floor.apply(batch);
            Decision decision = scheduler.shift(floor.snapshot(), policy);
            Revision revision = scheduler.improve(decision, control);
            floor.adopt(revision.plan());
            steps.accept(new Step(batch, decision.snapshot(), decision.shifted(), revision));
        }
    }

    /** The events of each instant, earliest first, leaving out any whose id came before. */
    private static Collection<List<Event>> byInstant(List<Event> events) {
        Set<String> seen = new HashSet<>();
        Map<Long, List<Event>> batches = new TreeMap<>();
        for (Event event : events) {
            if (seen.add(event.id())) {
                batches.computeIfAbsent(event.at(), unused -> new ArrayList<>()).add(event);
            }
        }
        return batches.values();
    }
}
