package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.Counter;
import dev.replan.api.live.LoggedEvent;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.Receipt;
import dev.replan.api.live.RevisionSummary;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class IntakeTest extends EngineFixture {
    @Test
    void acknowledgesAndShowsNothingBeforeItIsStored() throws Exception {
        open();
        store.gate = new CountDownLatch(1);
        Future<Receipt> receipt = CompletableFuture.supplyAsync(() -> submit(failure("f", 1, "M2")));
        soon().until(() -> store.appends.get() == 1);

        assertThat(receipt.isDone()).isFalse();
        assertThat(cell().view().number()).isZero();
        store.gate.countDown();
        assertThat(receipt.get()).isEqualTo(new Receipt(1, 0, 1));
        assertThat(cell().view().summary().causes())
                .containsExactly(new RevisionSummary.Cause(1, "f", "machine.failed", "M2"));
    }

    @Test
    void aBurstIsOneCommitAndOneDecision() throws Exception {
        open();
        store.gate = new CountDownLatch(1);
        List<Thread> senders = new ArrayList<>();
        for (int i = 0; i <= 30; i++) {
            Event event = status("s" + Math.min(i, 29), 1);
            Thread sender = new Thread(() -> submit(event));
            sender.start();
            soon().until(() -> store.appends.get() == 1 && sender.getState() == Thread.State.WAITING);
            senders.add(sender);
        }
        store.gate.countDown();
        for (Thread sender : senders) {
            sender.join();
        }

        assertThat(answered().summary().eventCount()).isEqualTo(29);
        assertThat(cell().view().number()).isEqualTo(2);
        assertThat(cell().events(0, 100)).hasSize(30);
    }

    @Test
    void aRefusedEventTakesItsWholeSubmissionWithIt() {
        open();
        assertThatThrownBy(() -> submit(arrival("a", 1, job("NEW", 5, 500)), failure("f", 1, "M9")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("M9");

        assertThat(cell().events(0, 10)).isEmpty();
        assertThat(submit(arrival("a", 1, job("NEW", 5, 500)))).isEqualTo(new Receipt(1, 0, 1));
    }

    @Test
    void aRepeatedIdChangesNothing() {
        open();
        assertThat(submit(status("s", 1), failure("s", 1, "M1"))).isEqualTo(new Receipt(1, 1, 1));
        long number = answered().number();

        assertThat(submit(failure("s", 2, "M1"))).isEqualTo(new Receipt(0, 1, 1));
        assertThat(cell().view().number()).isEqualTo(number);
        assertThat(cell().counters()).containsEntry(Counter.EVENTS_DUPLICATE, 2L);
    }

    @Test
    void eventsArePagedInTheOrderReceived() {
        open();
        submit(status("late", 5), status("early", 2), status("last", 6));
        assertThat(cell().events(1, 1)).containsExactly(new LoggedEvent(2, status("early", 2)));
        assertThat(cell().now()).isEqualTo(minutes(6));
    }

    @Test
    void refusesAnIdThatTheStoreCouldNotTellFromAnother() {
        open();
        assertThatThrownBy(() -> submit(status("x".repeat(5000), 1))).hasMessageContaining("at most 256");
        assertThatThrownBy(() -> submit(status("a\uD800", 1))).hasMessageContaining("half of a Unicode character");
    }

    @Test
    void refusesOverlappingPinsNamingBothButRecordsAFailureAcrossOne() {
        open(Map.of("policy", "never"));
        submit(pin("p1", "LONG", 200));
        assertThatThrownBy(() -> submit(pin("p2", "SHORT", 250)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("SHORT/O1", "LONG/O1");

        submit(new MachineEvent.Failed("f", minutes(190), "M1", OptionalLong.of(minutes(260)), List.of()));
        assertThat(answered().revision().notices())
                .anySatisfy(notice -> assertThat(notice).contains("LONG/O1", "M1"));
        assertThat(cell().events(0, 10))
                .extracting(logged -> logged.event().id())
                .containsExactly("p1", "f");
        assertValid();
    }

    private static Event pin(String id, String order, long minute) {
        return new PinEvent.Pinned(
                id, minutes(1), new Pin(new TaskKey(order, "O1"), Optional.empty(), OptionalLong.of(minutes(minute))));
    }

    @Test
    void shopsAreCreatedOnceAndDeletedWithTheirHistory() {
        open().submit(List.of(status("s", 1)));
        engine.create("other", SHOP, Map.of());
        assertThatThrownBy(() -> engine.create("cell", SHOP, Map.of())).isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> engine.create("a/b", SHOP, Map.of())).isInstanceOf(InputException.class);

        engine.delete("cell");
        assertThat(engine.ids()).containsExactly("other");
        assertThatThrownBy(this::cell).isInstanceOf(NotFoundException.class);
        assertThat(engine.create("cell", SHOP, Map.of()).submit(List.of(status("s", 1))))
                .isEqualTo(new Receipt(1, 0, 1));
    }

    @Test
    void aFinishedOrderLeavesThePlanAfterSevenDays() {
        open(Map.of("policy", "never"));
        submit(status("s", 7 * 24 * 60 + 50));
        assertThat(answered().revision().plan().completions()).containsOnlyKeys("LONG", "SHORT");
        assertThat(cell().view().snapshot().shop().order("RUN")).isEmpty();
    }
}
