package dev.replan.rightshift;

import dev.replan.api.schedule.RightShift;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.plan.Snapshot;
import org.osgi.service.component.annotations.Component;

/** Right-shift as the orchestrator's fallback, and as a strategy like any other. */
@Component(
        service = {RightShift.class, Strategy.class},
        property = "name=" + RightShift.NAME)
public final class RightShiftStrategy implements RightShift, Strategy {
    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Result shift(Snapshot snapshot) {
        return new Shifter(snapshot).shift();
    }

    /** A warm start is already the right-shift plan. */
    @Override
    public void solve(Request request, Progress progress) {
        progress.offer(request.warmStart()
                .orElseGet(() -> shift(request.problem().snapshot()).plan()));
    }
}
