package dev.replan.simulator;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.Limits;
import dev.replan.model.event.Event;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Measures how well promised dates hold on a floor whose times are biased. An order's promise is its end in the plan
 * that answers its arrival. Nothing fails and nothing is rushed, so that only the times are at fault.
 */
record FeedbackStudy(Monitor monitor, Scheduler scheduler, double bias, long events) {
    /** The part of the run that is left out, while the first corrections are learned. */
    private static final double WARM_UP = 0.25;

    /**
     * How the promises held, in seconds.
     *
     * @param error the mean distance between an order's promised and actual end
     * @param delay the mean by which orders ended after their promise; below 0 when they ended before it
     * @param leadTime the mean time from arrival to end
     */
    record Accuracy(int orders, double error, double delay, double leadTime) {}

    Accuracy run(long seed, boolean learn) throws InterruptedException {
        Policy policy = Policy.builder()
                .mode(PolicyMode.NEVER)
                .strategy("rule:edd")
                .learn(learn)
                .retain(Duration.ofMinutes(1))
                .build();
        DirectLink link = DirectLink.open(monitor.open(DemoShop.make(seed)), scheduler, policy);
        Simulation simulation = new Simulation(link, new Habits(seed, Habits.USUAL.noise(), bias, 0, 0, true), "e");
        Promises promises = new Promises(link);
        simulation.run(Pace.INSTANT, Math.round(WARM_UP * events), Limits.HORIZON, event -> {});
        simulation.run(Pace.INSTANT, Math.round((1 - WARM_UP) * events), Limits.HORIZON, promises::note);
        return promises.accuracy();
    }

    private static final class Promises {
        private record Promise(Order order, long end) {}

        private final DirectLink link;
        private final Map<String, Promise> open = new HashMap<>();
        private int kept;
        private double error;
        private double delay;
        private double leadTime;

        Promises(DirectLink link) {
            this.link = link;
        }

        void note(Event event) {
            if (event instanceof OrderEvent.Arrived arrived) {
                String id = arrived.order().id();
                long end = Objects.requireNonNull(link.plan().completions().get(id));
                open.put(id, new Promise(arrived.order(), end));
            } else if (event instanceof TaskEvent.Completed completed) {
                Optional.ofNullable(open.get(completed.task().order()))
                        .ifPresent(promise -> settle(promise, completed));
            }
        }

        Accuracy accuracy() {
            return new Accuracy(kept, error / kept, delay / kept, leadTime / kept);
        }

        private void settle(Promise promise, TaskEvent.Completed completed) {
            List<Operation> route = promise.order().operations();
            if (route.get(route.size() - 1).id().equals(completed.task().operation())) {
                open.remove(promise.order().id());
                kept++;
                error += (double) Math.abs(completed.at() - promise.end());
                delay += (double) (completed.at() - promise.end());
                leadTime += (double) (completed.at() - promise.order().release());
            }
        }
    }
}
