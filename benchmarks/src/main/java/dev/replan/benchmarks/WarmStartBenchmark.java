package dev.replan.benchmarks;

import dev.replan.api.format.Formats;
import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.formats.StandardFormats;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.igsa.IgsaStrategy;
import dev.replan.model.event.Event;
import dev.replan.model.shop.Shop;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.rules.ApparentTardinessCost;
import dev.replan.rules.RuleStrategy;
import dev.replan.testkit.Offers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * What the plan in force is worth in a reschedule. Each argument is a folder with {@code shop.json} and {@code
 * events.jsonl}. The shop is planned for ten seconds; then each of its first events is answered twice, in one second
 * from the right-shift plan and in ten from a dispatch rule's. The floor goes on with the first answer.
 */
public final class WarmStartBenchmark {
    private static final int EVENTS = 3;
    private static final Policy WARM =
            Policy.builder().mode(PolicyMode.ALWAYS).time(Duration.ofSeconds(1)).build();
    private static final Policy LONG =
            WARM.toBuilder().time(Duration.ofSeconds(10)).build();
    private static final Policy COLD = LONG.toBuilder().strategy(ColdStart.NAME).build();

    private final FloorMonitor monitor = new FloorMonitor(new StandardStoredJson());
    private final Orchestrator orchestrator = new Orchestrator(new RightShiftStrategy(), monitor);

    private WarmStartBenchmark() {
        orchestrator.install(new RuleStrategy(new ApparentTardinessCost()));
        orchestrator.install(new IgsaStrategy());
        orchestrator.install(new ColdStart());
    }

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Name one or more folders that hold shop.json and events.jsonl");
        }
        System.out.println(
                "| Shop | Event | Answer | Tardiness | Operations moved | Machines changed | Iterations a second |");
        System.out.println("|---|---|---|--:|--:|--:|--:|");
        WarmStartBenchmark benchmark = new WarmStartBenchmark();
        for (String folder : args) {
            benchmark.report(Path.of(folder));
        }
    }

    private void report(Path folder) {
        Formats formats = new StandardFormats();
        Shop shop = formats.readShop(folder.resolve("shop.json"));
        List<Event> events = formats.readEvents(folder.resolve("events.jsonl"), shop);
        Floor floor = monitor.open(shop);
        Revision first = orchestrator.first(floor.snapshot(), LONG, Control.NONE);
        print(folder + " | | first plan, 10 s", shop, first);
        floor.adopt(first.plan());
        for (Event event : events.subList(0, Math.min(EVENTS, events.size()))) {
            floor.apply(List.of(event));
            Decision decision = orchestrator.shift(floor.snapshot(), WARM);
            Revision warm = orchestrator.improve(decision, Control.NONE);
            Revision cold = orchestrator.improve(orchestrator.shift(floor.snapshot(), COLD), Control.NONE);
            print(folder + " | " + event.id() + " | right-shift", shop, decision.shifted());
            print(" | | warm, 1 s", shop, warm);
            print(
                    " | | cold, 10 s" + (ColdStart.NAME.equals(cold.strategy()) ? "" : " (lost to right-shift)"),
                    shop,
                    cold);
            floor.adopt(warm.plan());
        }
    }

    private static void print(String label, Shop shop, Revision revision) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f | %,d | %,d | %,.0f |%n",
                label,
                revision.figures().tardiness() / shop.clock().unit().seconds(),
                revision.change().moved(),
                revision.change().machineChanges(),
                revision.searched() * 1000 / revision.millis());
    }

    /** The same search, kept from seeing the right-shift plan. */
    private static final class ColdStart implements Strategy {
        static final String NAME = "igsa-cold";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public void solve(Request request, Progress progress) {
            Offers dispatched = Offers.of(new RuleStrategy(new ApparentTardinessCost()), request);
            Request cold = Request.builder(request.problem(), request.budget())
                    .objective(request.objective())
                    .threads(request.threads())
                    .reference(dispatched.last().orElseThrow())
                    .build();
            new IgsaStrategy().solve(cold, progress);
        }
    }
}
