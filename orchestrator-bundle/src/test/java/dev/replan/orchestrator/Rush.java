package dev.replan.orchestrator;

import static dev.replan.testkit.Shops.following;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Revision;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.rightshift.RightShiftStrategy;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A rush order for M1 at minute 4. Right-shift pushes B from 20 to 30, for a σ of 1 + 10/16; a full plan can give B to
 * M2 and end at 20.
 */
final class Rush {
    static final Order B = order("B", operation("O1", mode("M1", 10), mode("M2", 12)));
    static final Plan BETTER =
            plan(row("A", "O1", "M1", 0, 10), row("U", "O1", "M1", 10, 20), row("B", "O1", "M2", 4, 16));

    private Rush() {}

    static Snapshot.Builder snapshot(Order second) {
        Shop shop = shop(
                2, order("A", operation("O1", mode("M1", 10))), second, urgent("U", operation("O1", mode("M1", 10))));
        return following(shop, plan(row("A", "O1", "M1", 0, 10), row("B", "O1", "M1", 10, 20)), 4);
    }

    static Orchestrator orchestrator(Strategy... strategies) {
        Monitor unused = (Monitor) Proxy.newProxyInstance(
                Monitor.class.getClassLoader(), new Class<?>[] {Monitor.class}, (proxy, method, arguments) -> {
                    throw new UnsupportedOperationException("these tests make their own snapshots");
                });
        Orchestrator orchestrator = new Orchestrator(new RightShiftStrategy(), unused);
        Stream.of(strategies).forEach(orchestrator::install);
        return orchestrator;
    }

    static Strategy strategy(String name, BiConsumer<Request, Progress> body) {
        return new Strategy() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public List<Parameter> parameters() {
                return List.of(Parameter.whole("depth", 1, 1, 9, "How deep to look."));
            }

            @Override
            public void solve(Request request, Progress progress) {
                body.accept(request, progress);
            }
        };
    }

    static Strategy good(String name) {
        return strategy(name, (request, progress) -> progress.offer(BETTER));
    }

    /** Settings as names and values in turn, over an iteration budget. */
    static Policy policy(String... settings) {
        Map<String, String> changes = new HashMap<>(Map.of("iterations", "1"));
        for (int index = 0; index < settings.length; index += 2) {
            changes.put(settings[index], settings[index + 1]);
        }
        return PolicyText.read(Policy.DEFAULT, changes);
    }

    static Revision answer(Orchestrator orchestrator, String... settings) {
        return orchestrator.improve(orchestrator.shift(snapshot(B).build(), policy(settings)), Control.NONE);
    }
}
