package dev.replan.benchmarks;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.igsa.IgsaStrategy;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.rules.ApparentTardinessCost;
import dev.replan.rules.RuleStrategy;
import java.time.Duration;
import java.util.Locale;

/** How closely {@code igsa} keeps to its budget, from question to checked plan, and what a second thread adds. */
public final class BudgetBenchmark {
    private final Orchestrator orchestrator =
            new Orchestrator(new RightShiftStrategy(), new FloorMonitor(new StandardStoredJson()));

    private BudgetBenchmark() {
        orchestrator.install(new RuleStrategy(new ApparentTardinessCost()));
        orchestrator.install(new IgsaStrategy());
    }

    public static void main(String[] args) {
        System.out.printf(
                "| Shop (heap %d MB) | Budget, ms | Longest run, ms | Moves, 1 thread | Moves, 2 threads | Ratio |%n"
                        + "|---|--:|--:|--:|--:|--:|%n",
                Runtime.getRuntime().maxMemory() >> 20);
        BudgetBenchmark benchmark = new BudgetBenchmark();
        benchmark.report("Job shop, 600 operations", GeneratedShops.jobShop(30, 20), 1_000);
        benchmark.report("Plant, 200 orders", GeneratedShops.plant(200, 10), 1_000);
        benchmark.report("Job shop, 100,000 operations", GeneratedShops.jobShop(500, 200), 3_000);
        benchmark.report("Plant, 100,000 operations", GeneratedShops.plant(13_400, 40), 3_000);
    }

    /** The first run also warms the JVM up, so its time counts and its moves do not. */
    private void report(String name, Shop shop, int millis) {
        Revision cold = solve(shop, millis, 2);
        Revision one = solve(shop, millis, 1);
        Revision two = solve(shop, millis, 2);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,d | %,d | %.2f |%n",
                name,
                millis,
                Math.max(cold.millis(), Math.max(one.millis(), two.millis())),
                one.searched(),
                two.searched(),
                (double) two.searched() / one.searched());
    }

    private Revision solve(Shop shop, int millis, int threads) {
        Policy policy = Policy.builder()
                .time(Duration.ofMillis(millis))
                .threads(threads)
                .build();
        return orchestrator.first(Snapshot.of(shop), policy, Control.NONE);
    }
}
