package dev.replan.service;

import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Shop;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Plans by earliest due date, and can be held until the test lets it answer or it is told to stop. */
final class GatedStrategy implements Strategy {
    final AtomicInteger begun = new AtomicInteger();
    final AtomicInteger stopped = new AtomicInteger();
    volatile boolean held;
    volatile boolean offersWhenStopped = true;

    @Override
    public String name() {
        return "gated";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.whole("depth", 1, 1, 9, "Only here to be set."));
    }

    @Override
    public void solve(Request request, Progress progress) {
        begun.incrementAndGet();
        while (held && !request.budget().isSpent(0)) {
            LockSupport.parkNanos(1_000_000);
        }
        if (request.budget().stopRequested()) {
            stopped.incrementAndGet();
            if (!offersWhenStopped) {
                return;
            }
        }
        Problem problem = request.problem();
        Shop shop = problem.snapshot().shop();
        Timetable table = new Timetable(problem);
        problem.inOrderOf(Comparator.comparingLong(task ->
                        shop.order(task.key().order()).orElseThrow().due().orElse(Long.MAX_VALUE)))
                .forEach(task -> table.place(table.bestFit(task, 0)));
        progress.offer(table.toPlan());
    }
}
