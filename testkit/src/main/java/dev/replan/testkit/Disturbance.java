package dev.replan.testkit;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Lots;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded random shop in mid-plan, just after an urgent order has arrived and perhaps a machine has failed. */
public final class Disturbance {
    private final SplittableRandom random;
    private final Snapshot snapshot;

    public Disturbance(long seed) {
        random = new SplittableRandom(~seed);
        RandomShops shops = new RandomShops(seed);
        Shop shop = shops.shop();
        Plan inForce = Shops.greedy(withRandomLots(Problem.of(Snapshot.of(shop))));
        long now = inForce.rows().get(random.nextInt(inForce.rows().size())).setupStart() + random.nextInt(600);
        Order rush = shops.order("RUSH").toBuilder().urgent(true).build();
        Map<String, List<Window>> outages = random.nextBoolean() ? Map.of() : failure(shop, now);
        List<Assignment> begun = inForce.rows().stream()
                .filter(row -> row.setupStart() < now)
                .map(row -> row.end() > now && outages.containsKey(row.machine())
                        ? row.cutAt(now, shop.availability(row.machine()))
                        : row)
                .toList();
        snapshot = Snapshot.builder(shop.withOrders(
                        Stream.concat(shop.orders().stream(), Stream.of(rush)).toList()))
                .now(now)
                .plan(inForce)
                .begun(begun)
                .outages(outages)
                .build();
    }

    /** The floor as a monitor would give it to right-shift. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Pins of each kind that this plan for the snapshot honours. */
    public List<Pin> pinsIn(Plan plan) {
        return snapshot.notBegun(plan).stream()
                .filter(unused -> random.nextInt(8) == 0)
                .map(this::pin)
                .toList();
    }

    /** A reschedule of this floor with a warm start, and for some seeds pins or a frozen window. */
    public Request.Builder request(ObjectiveKind kind, Budget budget) {
        long now = snapshot.now();
        Snapshot cut = snapshot.toBuilder()
                .begun(snapshot.begun().stream()
                        .map(row -> row.inSetupAt(now) ? row.cutAt(now, snapshot.availability(row.machine())) : row)
                        .toList())
                .build();
        Plan warmStart = Shops.greedy(Problem.of(cut));
        Snapshot pinned = cut.toBuilder()
                .pins(random.nextBoolean() ? pinsIn(warmStart) : List.of())
                .build();
        Problem problem = Problem.around(pinned, warmStart, random.nextInt(4) == 0 ? now + Shops.minutes(20) : now);
        return Request.builder(problem, budget)
                .warmStart(warmStart)
                .reference(warmStart)
                .objective(Objective.of(kind).scaledBy(pinned, warmStart));
    }

    private Problem withRandomLots(Problem problem) {
        Map<String, Integer> lots = new HashMap<>();
        problem.jobs().forEach(job -> lots.put(job.order().id(), 1 + random.nextInt(Lots.most(job.order()))));
        return problem.withLots(lots);
    }

    private Map<String, List<Window>> failure(Shop shop, long now) {
        String machine =
                shop.machines().get(random.nextInt(shop.machines().size())).id();
        return Map.of(
                machine,
                List.of(new Window(now, random.nextInt(3) == 0 ? Availability.NEVER : now + random.nextInt(60, 9000))));
    }

    private Pin pin(Assignment row) {
        int kind = random.nextInt(3);
        return new Pin(
                row.task(),
                kind == 0 ? Optional.empty() : Optional.of(row.machine()),
                kind == 1 ? OptionalLong.empty() : OptionalLong.of(row.start()));
    }
}
