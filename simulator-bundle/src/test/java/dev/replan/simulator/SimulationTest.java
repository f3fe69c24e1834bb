package dev.replan.simulator;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.replan.api.monitor.FloorState;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Policy;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.model.event.Event;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.rules.ApparentTardinessCost;
import dev.replan.rules.EarliestDueDate;
import dev.replan.rules.RuleStrategy;
import dev.replan.testkit.RandomShops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Monitor MONITOR = new FloorMonitor(new StandardStoredJson());
    private static final Policy POLICY = Policy.builder().strategy("rule:edd").build();
    private static final Habits ROUGH = new Habits(3, 0.2, 0.3, 0.1, 0.05, false);

    private final Orchestrator scheduler = new Orchestrator(new RightShiftStrategy(), MONITOR);

    SimulationTest() {
        scheduler.install(new RuleStrategy(new EarliestDueDate()));
        scheduler.install(new RuleStrategy(new ApparentTardinessCost()));
    }

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void finishesAllTheWorkOfAnyShop(long seed) throws InterruptedException {
        ProgressMode progress = seed % 2 == 0 ? ProgressMode.REPORTED : ProgressMode.ASSUMED;
        DirectLink link =
                open(new RandomShops(seed).shop().toBuilder().progress(progress).build());

        List<Event> sent = play(link, ROUGH, 2000, "e");

        FloorState state = link.floor().state();
        assertThat(sent).hasSizeLessThan(2000);
        assertThat(state.processing()).isEmpty();
        assertThat(state.waiting()).isEmpty();
        assertThat(state.unfinished()).isEmpty();
        assertThat(link.plan().rows()).allMatch(each -> each.end() <= state.now());
    }

    @Test
    void reportsTidilyWithFailuresAndRushOrders() throws InterruptedException {
        DirectLink link = open(DemoShop.make(1));

        List<Event> sent = play(link, ROUGH, 1000, "e");

        assertThat(sent).extracting(Event::type).contains("machine.failed", "machine.repaired", "order.arrived");
        assertThat(sent).extracting(Event::at).isSorted();
        assertThat(link.floor().state().flags()).isEmpty();
        assertThat(play(open(DemoShop.make(1)), ROUGH, 1000, "e")).isEqualTo(sent);
    }

    @Test
    void aSecondRunCarriesOnWhereTheFirstStopped() throws InterruptedException {
        DirectLink link = open(DemoShop.make(1));
        Habits endless = new Habits(3, 0.2, 0.3, 0.1, 0.05, true);
        for (int run = 0; run < 6; run++) {
            assertThat(play(link, endless, 37, "run" + run + "-")).hasSizeGreaterThanOrEqualTo(37);
        }

        assertThat(link.floor().state().flags()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void learnedTimesMakePromisedDatesMoreAccurate(long seed) throws InterruptedException {
        FeedbackStudy study = new FeedbackStudy(MONITOR, scheduler, 0.4, 800);

        FeedbackStudy.Accuracy without = study.run(seed, false);
        FeedbackStudy.Accuracy with = study.run(seed, true);

        assertThat(with.orders()).isGreaterThan(40);
        assertThat(with.error()).isLessThan(without.error() / 2);
    }

    @Test
    void theLearnedFactorsAreTheFloorsBiases() throws InterruptedException {
        DirectLink link = open(DemoShop.make(1));
        Habits biased = new Habits(7, 0.1, 0.4, 0, 0, true);

        play(link, biased, 1200, "e");

        assertThat(link.floor().state().corrections())
                .filteredOn(correction -> correction.samples() >= 20)
                .isNotEmpty()
                .allSatisfy(correction -> assertThat(correction.factor())
                        .isCloseTo(biased.biasOf(correction.family(), correction.machine()), within(0.1)));
    }

    private DirectLink open(Shop shop) {
        return DirectLink.open(
                MONITOR.open(shop),
                scheduler,
                POLICY.toBuilder().retain(Duration.ofMinutes(10)).build());
    }

    private static List<Event> play(Link link, Habits habits, long events, String prefix) throws InterruptedException {
        List<Event> sent = new ArrayList<>();
        new Simulation(link, habits, prefix).run(Pace.INSTANT, events, minutes(200_000), sent::add);
        return sent;
    }
}
