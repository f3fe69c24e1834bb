package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.replan.api.live.LiveShop;
import dev.replan.api.live.Receipt;
import dev.replan.api.live.ShopView;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Policy;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.store.SqlStores;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An engine on SQLite with the real monitor and orchestrator. Its shop has a plan that a search can better: on M1, RUN
 * takes 0 to 10, LONG 10 to 110, and SHORT, which is due at 20, 110 to 115.
 */
abstract class EngineFixture {
    static final Instant START = Instant.parse("2027-03-24T06:00:00Z");
    static final Shop SHOP = shop(2, job("RUN", 10, 10), job("LONG", 100, 1000), job("SHORT", 5, 20));
    static final Plan POOR =
            plan(row("RUN", "O1", "M1", 0, 10), row("LONG", "O1", "M1", 10, 110), row("SHORT", "O1", "M1", 110, 115));

    final GatedStrategy strategy = new GatedStrategy();
    final AtomicReference<Instant> timeOfDay = new AtomicReference<>(START);
    boolean eventClock = true;
    FaultyStore store;
    Engine engine;

    @TempDir
    Path folder;

    static Order job(String id, long time, long due) {
        return order(id, operation("O1", mode("M1", time))).toBuilder()
                .due(minutes(due))
                .build();
    }

    static Event tick(String id, long minute) {
        return new SystemEvent.Tick(id, minutes(minute));
    }

    static Event arrival(String id, long minute, Order order) {
        return new OrderEvent.Arrived(id, minutes(minute), order);
    }

    static Event failure(String id, long minute, String machine) {
        return new MachineEvent.Failed(id, minutes(minute), machine, OptionalLong.empty(), List.of());
    }

    /** An event that disturbs nothing. */
    static Event status(String id, long minute) {
        return new MachineEvent.Status(id, minutes(minute), "M2", true, MachineState.IDLE);
    }

    static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofMillis(5));
    }

    void start() {
        Monitor monitor = new FloorMonitor(new StandardStoredJson());
        Orchestrator orchestrator = new Orchestrator(new RightShiftStrategy(), monitor);
        orchestrator.install(strategy);
        Policy defaults =
                Policy.builder().strategy("gated").time(Duration.ofSeconds(90)).build();
        store = new FaultyStore(new SqlStores().open(folder, null));
        EngineOptions options = new EngineOptions(eventClock, timeOfDay::get, defaults, Duration.ofMillis(20));
        engine = new Engine(store, monitor, orchestrator, new StandardStoredJson(), options);
    }

    LiveShop open(Map<String, String> settings) {
        start();
        return engine.create("cell", SHOP, settings, POOR);
    }

    LiveShop open() {
        return open(Map.of());
    }

    LiveShop restart() {
        engine.close();
        start();
        return cell();
    }

    LiveShop cell() {
        return engine.shop("cell");
    }

    Receipt submit(Event... events) {
        return cell().submit(List.of(events));
    }

    /** Waits until every stored event has its right-shift answer. */
    ShopView answered() {
        long last = submit().lastSequence();
        soon().until(() -> cell().view().summary().lastEvent() == last);
        return cell().view();
    }

    long startOf(String order) {
        return cell().view()
                .revision()
                .plan()
                .lastRow(new TaskKey(order, "O1"))
                .orElseThrow()
                .start();
    }

    void assertValid() {
        ShopView view = cell().view();
        assertThat(PlanChecker.check(view.snapshot(), view.revision().plan())).isEmpty();
    }

    @AfterEach
    void stop() {
        engine.close();
    }
}
