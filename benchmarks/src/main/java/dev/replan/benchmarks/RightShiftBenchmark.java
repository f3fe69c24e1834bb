package dev.replan.benchmarks;

import dev.replan.api.schedule.RightShift;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.testkit.Shops;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Right-shift for a rush order that arrives two hours into a plant's plan, and the check of its answer. */
@State(Scope.Thread)
public class RightShiftBenchmark {
    private static final int CENTRES = 10;

    @Param({"200", "2000"})
    public int orders;

    private final RightShift rightShift = new RightShiftStrategy();
    private Snapshot snapshot;
    private Plan shifted;

    @Setup
    public void disturb() {
        Shop shop = GeneratedShops.plant(orders, CENTRES);
        Plan inForce = Shops.greedy(Problem.of(Snapshot.of(shop)));
        List<Order> all = new ArrayList<>(shop.orders());
        all.add(GeneratedShops.plantOrder("RUSH", CENTRES, new Random(2)).toBuilder()
                .urgent(true)
                .build());
        RightShift.Result result = rightShift.shift(
                Shops.following(shop.withOrders(all), inForce, 120).build());
        snapshot = result.snapshot();
        shifted = result.plan();
    }

    @Benchmark
    public Plan rightShift() {
        return rightShift.shift(snapshot).plan();
    }

    @Benchmark
    public List<String> check() {
        return PlanChecker.check(snapshot, shifted);
    }
}
