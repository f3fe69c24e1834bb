package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.live.Health;
import dev.replan.api.live.Receipt;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.Batch;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoredEvent;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import dev.replan.store.SqlStores;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecoveryTest extends EngineFixture {
    @Test
    void aRestartGivesTheSameStateAndPlanWithoutReadingHistory() {
        open(Map.of("policy", "never"));
        submit(arrival("a", 3, job("NEW", 5, 500)), failure("f", 30, "M1"));
        submit(IntStream.range(0, 2000).mapToObj(i -> status("s" + i, 31)).toArray(Event[]::new));
        ShopView before = answered();

        ShopView after = restart().view();
        assertThat(after.summary()).isEqualTo(before.summary());
        assertThat(after.revision()).isEqualTo(before.revision());
        assertThat(after.state()).usingRecursiveComparison().isEqualTo(before.state());
        assertThat(store.eventsRead).hasValue(0);
    }

    @Test
    void anOrderSentTwiceAcrossARestartIsOneOrder() {
        open().submit(List.of(arrival("a", 1, job("NEW", 5, 500))));
        restart();
        assertThat(submit(arrival("a", 1, job("NEW", 5, 500))).duplicates()).isEqualTo(1);
        assertThat(answered().snapshot().shop().orders()).hasSize(4);
    }

    @Test
    void aRepairReceivedBeforeItsFailureLeavesTheMachineAvailable() {
        open().submit(List.of(new MachineEvent.Repaired("r", minutes(50), "M1")));
        restart();
        submit(failure("f", 40, "M1"));
        assertThat(answered().revision().plan().blocked()).isEmpty();
        assertValid();
    }

    @Test
    void eventsStoredAfterTheCheckpointAreAnsweredAtTheRestart() {
        open(Map.of("policy", "never"));
        engine.close();
        String json = new StandardStoredJson().encode(arrival("a", 3, job("NEW", 5, 500)));
        try (Store direct = new SqlStores().open(folder, null)) {
            direct.claim("cell").orElseThrow().append(new Batch().add(new StoredEvent(1, "a", json, 1, 0)));
        }

        start();
        assertThat(answered().summary().causes())
                .extracting(RevisionSummary.Cause::subject)
                .containsExactly("NEW");
        assertThat(startOf("NEW")).isEqualTo(minutes(115));
    }

    @Test
    void aFullDiskRefusesChangesKeepsThePlanReadableAndPasses() {
        open();
        store.full = true;
        assertThatThrownBy(() -> submit(failure("f", 1, "M1"))).isInstanceOf(UnavailableException.class);
        assertThat(engine.health().storeFault()).isPresent();
        assertThat(cell().view().revision().plan()).isEqualTo(POOR);

        store.full = false;
        soon().until(() -> engine.health().storeFault().isEmpty());
        assertThat(cell().view().snapshot().outages()).isEmpty();
        assertThat(submit(failure("f", 1, "M1"))).isEqualTo(new Receipt(1, 0, 1));
    }

    @Test
    void aCommitWhoseAnswerWasLostIsNotDoubledByTheRetry() {
        open();
        store.losesAnswers = true;
        assertThatThrownBy(() -> submit(status("s", 1))).isInstanceOf(UnavailableException.class);
        store.losesAnswers = false;

        soon().until(() -> engine.health().storeFault().isEmpty());
        assertThat(submit(status("s", 1))).isEqualTo(new Receipt(0, 1, 1));
    }

    @Test
    void aDamagedShopIsReportedAndHarmsNoOther() {
        open();
        engine.create("other", SHOP, Map.of());
        engine.close();
        try (Store direct = new SqlStores().open(folder, null)) {
            direct.claim("cell").orElseThrow().append(new Batch().checkpoint(new byte[] {1, 2, 3}));
        }

        start();
        assertThat(engine.health().shops())
                .isEqualTo(Map.of("cell", Health.Role.RECOVERING, "other", Health.Role.ACTIVE));
        assertThatThrownBy(this::cell).isInstanceOf(UnavailableException.class).hasMessageContaining("damaged");
        engine.delete("cell");
        assertThat(engine.health().warnings()).isEmpty();
    }

    @Test
    void oldPlansAreDroppedAndTheirSummariesStay() {
        open(Map.of("policy", "never"));
        for (int i = 0; i < 502; i++) {
            // A pin is answered at once, however busy the shop.
            Pin pin = new Pin(new TaskKey("SHORT", "O1"), Optional.of("M1"), OptionalLong.empty());
            submit(new PinEvent.Pinned("p" + i, 0, pin));
        }
        assertThat(cell().revision(0)).isEmpty();
        assertThat(cell().revision(10)).isPresent();
        assertThat(cell().history(1, 10)).hasSize(1);
    }
}
