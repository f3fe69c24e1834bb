package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.Quote;
import dev.replan.api.live.RevisionSummary;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WallClockTest extends EngineFixture {
    @BeforeEach
    void useTheTimeOfDay() {
        eventClock = false;
    }

    private void setTime(long seconds) {
        timeOfDay.set(START.plusSeconds(seconds));
    }

    @Test
    void aShopWithoutAStartBeginsWhenItIsCreated() {
        open();
        setTime(90);
        assertThat(restart().now()).isEqualTo(90);
        assertThat(cell().view().snapshot().shop().clock().start()).contains(START);
    }

    @Test
    void refusesAnEventFromTheFutureButAllowsForASendersClock() {
        open();
        assertThatThrownBy(() -> submit(status("far", 600))).hasMessageContainingAll("future", "--clock events");
        submit(status("near", 1));
        assertThat(cell().now()).isEqualTo(60);
    }

    @Test
    void workThatBeginsWhileASearchRunsIsNotMoved() {
        open();
        strategy.held = true;
        submit(tick("t", 0));
        soon().until(() -> strategy.begun.get() == 1);
        setTime(minutes(11));
        strategy.held = false;

        soon().until(() -> {
            submit(tick(UUID.randomUUID().toString(), 11));
            return strategy.begun.get() > 1;
        });
        for (RevisionSummary line : cell().history(Long.MAX_VALUE, 100)) {
            assertThat(cell().revision(line.number()).orElseThrow().plan().rows())
                    .contains(POOR.rows().get(1));
        }
    }

    @Test
    void aSearchPlansForTheFloorAsItWillBeWhenItEnds() {
        open();
        strategy.held = true;
        submit(tick("t", 0));
        soon().until(() -> strategy.begun.get() == 1);
        setTime(30);
        strategy.held = false;

        soon().until(() -> startOf("SHORT") == minutes(10));
        assertThat(cell().view().revision().at()).isEqualTo(30);
        assertValid();
    }

    @Test
    void reschedulesOnceAPeriod() {
        open(Map.of("period", "5m"));
        setTime(minutes(5));
        soon().until(() -> startOf("SHORT") == minutes(10));
        setTime(minutes(9));
        restart();
        setTime(minutes(10));

        soon().until(() -> cell().events(0, 10).size() == 2);
        assertThat(cell().events(0, 10))
                .extracting(
                        logged -> logged.event().type() + " " + logged.event().at())
                .containsExactly("system.tick 300", "system.tick 600");
    }

    @Test
    void aQuoteSlidesByTheTimeThatThePlannerTook() {
        open(Map.of("policy", "never"));
        Quote quote = cell().quote(urgent("RUSH", operation("O1", mode("M2", 5))));
        setTime(20);

        cell().commit(quote.id(), Quote.Choice.FULL);
        assertThat(startOf("RUSH")).isEqualTo(20);
        assertThat(startOf("SHORT")).isEqualTo(minutes(10));
        assertValid();
    }

    @Test
    void aQuoteLapsesWhenOtherWorkHasBegunInItsPlace() {
        open(Map.of("policy", "never"));
        Quote quote = cell().quote(urgent("RUSH", operation("O1", mode("M1", 5))));
        setTime(minutes(11));

        assertThatThrownBy(() -> cell().commit(quote.id(), Quote.Choice.RIGHT_SHIFT))
                .isInstanceOf(ConflictException.class);
        assertThat(cell().events(0, 10)).isEmpty();
    }
}
