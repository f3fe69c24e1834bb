package dev.replan.acceptance;

import dev.replan.api.format.Formats;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.formats.StandardFormats;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.igsa.IgsaStrategy;
import dev.replan.igsa.paper.PaperStrategy;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.rules.ApparentTardinessCost;
import dev.replan.rules.CriticalRatio;
import dev.replan.rules.EarliestDueDate;
import dev.replan.rules.FirstInFirstOut;
import dev.replan.rules.LongestProcessingTime;
import dev.replan.rules.MostWorkRemaining;
import dev.replan.rules.RuleStrategy;
import dev.replan.rules.ShortestProcessingTime;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The planning bundles, wired in plain Java. JSON may be written with single quotes. */
final class Product {
    static final Formats FORMATS = new StandardFormats();
    static final Monitor MONITOR = new FloorMonitor(new StandardStoredJson());
    static final Policy QUICK =
            Policy.builder().iterations(200).threads(1).seed(1).build();
    static final Policy RIGHT_SHIFT = QUICK.toBuilder().mode(PolicyMode.NEVER).build();

    private Product() {}

    static Scheduler scheduler() {
        Orchestrator orchestrator = new Orchestrator(new RightShiftStrategy(), MONITOR);
        orchestrator.install(new IgsaStrategy());
        orchestrator.install(new PaperStrategy());
        Stream.of(
                        new ApparentTardinessCost(),
                        new CriticalRatio(),
                        new EarliestDueDate(),
                        new FirstInFirstOut(),
                        new LongestProcessingTime(),
                        new MostWorkRemaining(),
                        new ShortestProcessingTime())
                .forEach(rule -> orchestrator.install(new RuleStrategy(rule)));
        return orchestrator;
    }

    static List<String> strategies() {
        return scheduler().strategies().stream().map(StrategyInfo::name).toList();
    }

    static Shop readShop(String json) {
        return FORMATS.readShop("shop.json", bytes(json));
    }

    static List<Event> readEvents(Shop shop, String json) {
        return FORMATS.readEvents("events.jsonl", bytes(json), shop, OptionalLong.empty());
    }

    static Revision solve(Shop shop, Policy policy) {
        return scheduler().first(Snapshot.of(shop), policy, Control.NONE);
    }

    static List<Step> replay(Shop shop, Optional<Plan> start, List<Event> events, Policy policy) {
        List<Step> steps = new ArrayList<>();
        scheduler().replay(shop, start, events, policy, Control.NONE, steps::add);
        return steps;
    }

    /** The last revision of a replay under right-shift alone. */
    static Revision shifted(Shop shop, Plan start, String events) {
        List<Step> steps = replay(shop, Optional.of(start), readEvents(shop, events), RIGHT_SHIFT);
        return steps.get(steps.size() - 1).revision();
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }
}
