package dev.replan.testkit;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Shop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What every strategy must do. Extend it in a JUnit 5 test, and return your strategy from {@link #strategy()}. */
public abstract class StrategyContract {
    private static final int SHOPS = 24;
    private static final Duration ENDLESS = Duration.ofDays(1);

    /** Only tells a hang from a slow machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    protected abstract Strategy strategy();

    /** An iteration budget in which the strategy plans some twenty operations within a few milliseconds. */
    protected long iterations() {
        return 20;
    }

    @Test
    public void hasANameAndValidDefaults() {
        assertThat(strategy().name()).matches("[^\\s,=]+");
        assertThat(strategy().parameters())
                .allSatisfy(parameter ->
                        assertThat(parameter.remedy(parameter.fallback())).isEmpty());
    }

    @Test
    public void plansAnyShopFromNothing() {
        for (int seed = 0; seed < SHOPS; seed++) {
            Request request = first(new RandomShops(seed).shop(), kind(seed), Budget.ofIterations(iterations()))
                    .seed(seed)
                    .build();
            assertThat(validOffers(request, "shop " + seed).plans())
                    .as("offers for shop %d", seed)
                    .isNotEmpty();
        }
    }

    @Test
    public void keepsBegunFrozenAndPinnedWork() {
        for (int seed = 0; seed < 2 * SHOPS; seed++) {
            validOffers(
                    new Disturbance(seed)
                            .request(kind(seed), Budget.ofIterations(iterations()))
                            .seed(seed)
                            .build(),
                    "disturbance " + seed);
        }
    }

    @Test
    public void repeatsItselfUnderAnIterationBudget() {
        for (int seed = 0; seed < 6; seed++) {
            List<Optional<Plan>> runs = new ArrayList<>();
            for (int run = 0; run < 2; run++) {
                Request request = new Disturbance(seed)
                        .request(kind(seed), Budget.ofIterations(iterations()))
                        .threads(1 + seed % 2)
                        .build();
                runs.add(Offers.of(strategy(), request).last());
            }
            assertThat(runs.get(1)).as("second run of disturbance %d", seed).isEqualTo(runs.get(0));
        }
    }

    @Test
    public void paysEachSetUp() {
        Shop shop = shop(1, order("J1", operation("O1", mode("M1", 1, 1)), operation("O2", mode("M1", 1, 1))));
        Offers offers = validOffers(
                first(shop, ObjectiveKind.DEFAULT, Budget.ofIterations(iterations()))
                        .build(),
                "two fixtures");
        assertThat(Figures.of(Snapshot.of(shop), offers.last().orElseThrow()).makespan())
                .isEqualTo(minutes(4));
    }

    @Test
    public void returnsAtOnceWithNothingToMove() {
        Shop one = shop(1, order("J1", operation("O1", mode("M1", 10))));
        Plan plan = plan(row("J1", "O1", "M1", 5, 15));
        Pin pin = new Pin(new TaskKey("J1", "O1"), Optional.of("M1"), OptionalLong.of(minutes(5)));
        Snapshot pinned = Shops.following(one, plan, 1).pins(List.of(pin)).build();
        assertReturns(
                first(shop(1), ObjectiveKind.DEFAULT, Budget.ofTime(ENDLESS)).build(), "no orders");
        assertReturns(first(one, ObjectiveKind.DEFAULT, Budget.ofTime(ENDLESS)).build(), "one operation");
        for (Snapshot snapshot : List.of(Shops.following(one, plan, 6).build(), pinned)) {
            Problem problem = Problem.around(snapshot, plan, snapshot.now());
            assertReturns(
                    Request.builder(problem, Budget.ofTime(ENDLESS))
                            .warmStart(plan)
                            .reference(plan)
                            .build(),
                    "begun or pinned");
        }
    }

    @Test
    public void offersOnlyValidPlansWhenTimeRunsOut() {
        for (int millis : new int[] {0, 1, 10}) {
            assertReturns(
                    new Disturbance(millis)
                            .request(ObjectiveKind.DEFAULT, Budget.ofTime(Duration.ofMillis(millis)))
                            .build(),
                    millis + " ms");
        }
    }

    @Test
    public void stopsWhenTold() {
        for (int seed = 0; seed < 3; seed++) {
            AtomicInteger asked = new AtomicInteger();
            Budget budget = Budget.ofTime(ENDLESS).stoppedBy(() -> asked.incrementAndGet() > 5);
            assertReturns(
                    new Disturbance(seed).request(kind(seed), budget).threads(2).build(), "stopped " + seed);
        }
    }

    private void assertReturns(Request request, String name) {
        assertTimeoutPreemptively(PATIENCE, () -> validOffers(request, name), name);
    }

    private Offers validOffers(Request request, String name) {
        Offers offers = Offers.of(strategy(), request);
        Snapshot snapshot = request.problem().snapshot();
        for (Plan plan : offers.plans()) {
            assertThat(PlanChecker.check(snapshot, plan))
                    .as("violations in %s", name)
                    .isEmpty();
            assertThat(plan.rows().containsAll(request.problem().fixedRows()))
                    .as("fixed rows are kept in %s", name)
                    .isTrue();
        }
        return offers;
    }

    private static Request.Builder first(Shop shop, ObjectiveKind kind, Budget budget) {
        Problem problem = Problem.of(Snapshot.of(shop));
        return Request.builder(problem, budget)
                .objective(Objective.of(kind).scaledBy(problem.snapshot(), Shops.greedy(problem)));
    }

    private static ObjectiveKind kind(int seed) {
        return ObjectiveKind.values()[seed % ObjectiveKind.values().length];
    }
}
