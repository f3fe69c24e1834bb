package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.live.Counter;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SearchTest extends EngineFixture {
    @Test
    void rightShiftIsPublishedAtOnceAndTheBetterPlanFollows() {
        open();
        strategy.held = true;
        submit(tick("t", 1));
        assertThat(answered().revision().strategy()).isEqualTo("rightshift");

        strategy.held = false;
        soon().until(() -> cell().view().number() == 2);
        assertThat(startOf("SHORT")).isEqualTo(minutes(10));
        assertThat(cell().history(Long.MAX_VALUE, 10))
                .extracting(line -> line.outline().strategy() + " " + line.eventCount())
                .containsExactly("gated 1", "rightshift 1", "given 0");
        assertThat(cell().revision(0).orElseThrow().plan()).isEqualTo(POOR);
        assertThat(cell().revision(3)).isEmpty();
    }

    @Test
    void aPlanThatIsNoBetterIsNotPublished() {
        start();
        engine.create("cell", SHOP, Map.of());
        submit(tick("t", 1));
        soon().until(() -> strategy.begun.get() == 2);
        submit(tick("u", 2));
        soon().until(() -> strategy.begun.get() == 3);
        assertThat(cell().counters()).containsEntry(Counter.SEARCHES_PUBLISHED, 0L);
    }

    @Test
    void aStaleResultNeverOverwritesNewerState() {
        open();
        strategy.held = true;
        submit(tick("t", 1));
        soon().until(() -> strategy.begun.get() == 1);

        // The held search would put SHORT at 10, where LONG has now begun.
        submit(arrival("a", 12, job("NEW", 5, 2000)));
        soon().until(() -> strategy.stopped.get() == 1 && strategy.begun.get() == 2);
        assertThat(startOf("LONG")).isEqualTo(minutes(10));
        assertThat(cell().view().revision().plan().completions()).containsKey("NEW");
        assertValid();
    }

    @Test
    void aStoppedSearchesPlanIsCarriedOntoTheNewState() {
        open();
        strategy.held = true;
        submit(tick("t", 1));
        soon().until(() -> strategy.begun.get() == 1);

        submit(arrival("a", 2, job("NEW", 5, 2000)));
        soon().until(() -> startOf("SHORT") == minutes(10));
        assertThat(cell().view().revision().strategy()).isEqualTo("gated");
        assertThat(cell().view().revision().plan().completions()).containsKey("NEW");
        assertValid();
    }

    @Test
    void aSteadyStreamDoesNotStarveAStrategyThatNeedsItsWholeBudget() {
        open(Map.of("time", "400ms"));
        strategy.held = true;
        strategy.offersWhenStopped = false;
        submit(tick("t", 1));
        AtomicInteger sent = new AtomicInteger();

        soon().until(() -> {
            submit(status("s" + sent.incrementAndGet(), 2));
            return startOf("SHORT") == minutes(10);
        });
        assertThat(cell().counters().get(Counter.SEARCHES_SUPERSEDED)).isPositive();
    }

    @Test
    void aSearchThatWasOwedAtAStopRunsAfterTheRestart() {
        open();
        strategy.held = true;
        submit(tick("t", 1));
        soon().until(() -> strategy.begun.get() == 1);
        engine.close();

        strategy.held = false;
        start();
        soon().until(() -> startOf("SHORT") == minutes(10));
        assertThat(cell().view().revision().reason()).contains("periodic");
    }
}
