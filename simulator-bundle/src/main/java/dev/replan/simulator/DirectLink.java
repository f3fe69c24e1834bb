package dev.replan.simulator;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.util.List;

/** A shop that is planned in this process, with no service and no store. */
record DirectLink(Floor floor, Scheduler scheduler, Policy policy) implements Link {
    static DirectLink open(Floor floor, Scheduler scheduler, Policy policy) {
        floor.applyCorrections(policy.learn());
        floor.adopt(scheduler.first(floor.snapshot(), policy, Control.NONE).plan());
        return new DirectLink(floor, scheduler, policy);
    }

    @Override
    public Shop shop() {
        return floor.shop();
    }

    @Override
    public Plan plan() {
        return floor.snapshot().plan().orElseThrow();
    }

    @Override
    public Standing standing() {
        return Standing.of(floor.state());
    }

    @Override
    public void send(List<Event> events) {
        floor.apply(events);
        floor.retire(floor.now() - policy.retain().toSeconds());
        Decision decision = scheduler.shift(floor.snapshot(), policy);
        floor.adopt(scheduler.improve(decision, Control.NONE).plan());
    }
}
