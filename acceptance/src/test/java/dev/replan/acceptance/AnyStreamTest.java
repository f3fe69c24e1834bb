package dev.replan.acceptance;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Timing;
import dev.replan.model.InputException;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.event.Event;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.RandomShops;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any shop and any stream of events give valid plans, and begun work does not move. */
class AnyStreamTest {
    private static final int SEEDS = Integer.getInteger("replan.seeds", Boolean.getBoolean("replan.long") ? 3000 : 150);
    private static final int INSTANTS = 30;
    private static final List<String> STRATEGIES = Product.strategies();

    private final Scheduler scheduler = Product.scheduler();

    /** The first seeds, and rare cases: a pin on interrupted work, a cut at the end of set-up, lots against pins. */
    static LongStream seeds() {
        return LongStream.concat(LongStream.range(0, SEEDS), LongStream.of(773, 2002, 2192, 2710))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whereTheFloorFollowsThePlanBegunWorkIsOnlyEverCut(long seed) {
        RandomShops shops = new RandomShops(seed);
        RandomEvents events = new RandomEvents(seed, shops, false);
        Policy policy = policy(seed);
        Floor floor = start(shops.shop(), policy);
        for (int instant = 0; instant < INSTANTS; instant++) {
            Plan before = floor.snapshot().plan().orElseThrow();
            offer(floor, events.next(floor.snapshot()));
            Plan after = answer(floor, policy);

            long now = floor.now();
            List<Assignment> begun = begunBy(before, now);
            assertThat(begunBy(after, now)).hasSameSizeAs(begun);
            for (Assignment row : begun) {
                Assignment cut = row.cutAt(now, floor.shop().availability(row.machine()));
                assertThat(after.rows()).containsAnyOf(row, row.end() > now || row.inSetupAt(now) ? cut : row);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eventsThatAreAnsweredTogetherLeaveAHistoryThatCouldHaveHappened(long seed) {
        RandomShops shops = new RandomShops(seed);
        RandomEvents events = new RandomEvents(seed, shops, false);
        Policy policy = policy(seed);
        Floor floor = start(shops.shop(), policy);
        for (int instant = 0; instant < INSTANTS; instant++) {
            offer(floor, events.next(floor.snapshot()));
            if (events.chance(5)) {
                Plan plan = answer(floor, policy);
                assertOneThingAtATime(plan);
                assertPartsHadCome(floor.snapshot(), plan);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUntidyFloorGetsValidPlansAndSurvivesRestarts(long seed) {
        RandomShops shops = new RandomShops(seed);
        RandomEvents events = new RandomEvents(seed, shops, true);
        Policy policy = policy(seed);
        ProgressMode progress = seed % 2 == 0 ? ProgressMode.ASSUMED : ProgressMode.REPORTED;
        Floor floor = start(shops.shop().toBuilder().progress(progress).build(), policy);
        floor.applyCorrections(events.chance(2));
        for (int instant = 0; instant < INSTANTS; instant++) {
            List<Event> batch = events.next(floor.snapshot());
            Floor restarted = Product.MONITOR.restore(floor.checkpoint());
            offer(floor, batch);
            offer(restarted, batch);
            assertThat(restarted.checkpoint()).isEqualTo(floor.checkpoint());
            assertThat(restarted.state()).isEqualTo(floor.state());

            if (events.chance(6)) {
                floor.retire(floor.now() - minutes(30));
            }
            if (!events.chance(4)) {
                answer(floor, policy);
            }
        }
    }

    private static Policy policy(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String strategy = random.nextBoolean() ? "igsa" : STRATEGIES.get(random.nextInt(STRATEGIES.size()));
        return Product.QUICK.toBuilder()
                .iterations(strategy.equals("igsa") ? 30 : 2)
                .strategy(strategy)
                .mode(PolicyMode.values()[random.nextInt(PolicyMode.values().length)])
                .objective(ObjectiveKind.values()[random.nextInt(ObjectiveKind.values().length)])
                .timing(Timing.values()[random.nextInt(Timing.values().length)])
                .frozen(Duration.ofMinutes(random.nextInt(3) == 0 ? 20 : 0))
                .build();
    }

    private Floor start(Shop shop, Policy policy) {
        Floor floor = Product.MONITOR.open(shop);
        floor.adopt(scheduler.first(floor.snapshot(), policy, Control.NONE).plan());
        return floor;
    }

    /** A refusal names its event and leaves no trace. */
    private static void offer(Floor floor, List<Event> batch) {
        byte[] before = floor.checkpoint();
        try {
            floor.apply(batch);
        } catch (InputException refused) {
            assertThat(refused).hasMessageStartingWith("event e");
            assertThat(floor.checkpoint()).isEqualTo(before);
        }
    }

    /** The plan is valid, no strategy failed in making it, and once adopted it needs no further change. */
    private Plan answer(Floor floor, Policy policy) {
        Decision decision = scheduler.shift(floor.snapshot(), policy);
        Revision revision = scheduler.improve(decision, Control.NONE);
        assertThat(PlanChecker.check(decision.snapshot(), revision.plan())).isEmpty();
        assertThat(revision.reason()).doesNotContain("invalid", "Exception", "suspended");
        floor.adopt(revision.plan());
        assertThat(PlanChecker.check(floor.snapshot(), revision.plan())).isEmpty();
        return revision.plan();
    }

    private static List<Assignment> begunBy(Plan plan, long now) {
        return plan.rows().stream().filter(row -> row.setupStart() < now).toList();
    }

    private static void assertOneThingAtATime(Plan plan) {
        for (List<Assignment> lane : plan.byMachine().values()) {
            for (int place = 1; place < lane.size(); place++) {
                assertThat(lane.get(place).setupStart())
                        .as("%s", lane)
                        .isGreaterThanOrEqualTo(lane.get(place - 1).end());
            }
        }
    }

    private static void assertPartsHadCome(Snapshot snapshot, Plan plan) {
        for (Assignment row : plan.rows()) {
            if (row.share() > 0) {
                assertThat(snapshot.predecessors(row.task()))
                        .as("what %s waits for", row)
                        .allMatch(earlier -> plan.lastRow(earlier).orElseThrow().end() <= row.start());
            }
        }
    }
}
