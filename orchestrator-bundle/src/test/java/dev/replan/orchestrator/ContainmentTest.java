package dev.replan.orchestrator;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

class ContainmentTest {
    private final Semaphore released = new Semaphore(0);

    @AfterEach
    void releaseStubbornStrategies() {
        released.release(10);
    }

    @Test
    void aStrategyThatThrowsCostsOnlyItsOwnAnswer() {
        assertFallsBack(
                (request, progress) -> {
                    throw new StackOverflowError("deep");
                },
                "igsa threw java.lang.StackOverflowError: deep");
    }

    @Test
    void anInvalidPlanIsNotPublished() {
        assertFallsBack(
                (request, progress) -> progress.offer(plan(row("A", "O1", "M1", 0, 10))),
                "offered an invalid plan: B/O1 is not planned");
        assertFallsBack(
                (request, progress) -> progress.offer(request.problem(), new int[][] {{0, 0}, {}}),
                "in the sequences twice");
    }

    @Test
    void theInputCannotBeChanged() {
        assertFallsBack((request, progress) -> request.problem().tasks().clear(), "UnsupportedOperationException");
        assertFallsBack(
                (request, progress) -> request.problem().snapshot().begun().clear(), "UnsupportedOperationException");
    }

    @Test
    void aStrategyThatIgnoresItsStopSignalIsLeftBehindAndLaterCountedAsFailed() {
        Orchestrator orchestrator =
                Rush.orchestrator(Rush.strategy("igsa", (request, progress) -> released.acquireUninterruptibly()));
        assertThat(Rush.answer(orchestrator, "iterations", "", "time", "1s").strategy())
                .isEqualTo("rightshift");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> orchestrator.strategies().get(0).failures() == 1);
        assertThat(orchestrator.strategies().get(0).lastFailure()).contains("ignored its stop signal");
    }

    @Test
    void removalEndsTheWaitForASearch() {
        Orchestrator orchestrator = Rush.orchestrator();
        AtomicReference<Strategy> self = new AtomicReference<>();
        self.set(Rush.strategy("igsa", (request, progress) -> {
            orchestrator.remove(self.get());
            released.acquireUninterruptibly();
        }));
        orchestrator.install(self.get());
        assertThat(Rush.answer(orchestrator).notices()).containsExactly("igsa was removed in mid-search");
        assertThat(Rush.answer(orchestrator).notices()).containsExactly("igsa is not installed");
    }

    @Test
    void threeFailuresInARowSuspendUntilResumed() {
        AtomicInteger calls = new AtomicInteger();
        Orchestrator orchestrator = Rush.orchestrator(Rush.strategy(
                "igsa",
                (request, progress) -> progress.offer(calls.incrementAndGet() <= 3 ? Plan.EMPTY : Rush.BETTER)));
        for (int decision = 0; decision < 5; decision++) {
            assertThat(Rush.answer(orchestrator).strategy()).isEqualTo("rightshift");
        }
        assertThat(calls).hasValue(3);
        assertThat(orchestrator.strategies().get(0).suspended()).isTrue();
        orchestrator.resume("igsa");
        assertThat(Rush.answer(orchestrator).strategy()).isEqualTo("igsa");
    }

    @Test
    void theHighestVersionServes() {
        Orchestrator orchestrator = Rush.orchestrator();
        Strategy newer = Rush.good("igsa");
        orchestrator.install(newer, new Origin("vendor", new Version("1.10.0")));
        orchestrator.install(
                Rush.strategy("igsa", (request, progress) -> {}), new Origin("vendor", new Version("1.9.0")));
        assertThat(Rush.answer(orchestrator).strategy()).isEqualTo("igsa");
        orchestrator.remove(newer);
        assertThat(orchestrator.strategies()).extracting(StrategyInfo::version).containsExactly("1.9.0");
    }

    @Test
    void theBuiltInSigmaStandsInForAMeasureThatFails() {
        Orchestrator orchestrator = Rush.orchestrator(Rush.good("igsa"));
        orchestrator.installMeasure(measure("calm", 1.1), Origin.NONE);
        orchestrator.installMeasure(measure("broken", Double.NaN), Origin.NONE);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Rush.answer(orchestrator, "impact", "calm").sigma() == 1.1);
        Revision revision = Rush.answer(orchestrator, "impact", "broken");
        assertThat(revision.sigma()).isEqualTo(1.625);
        assertThat(revision.notices()).singleElement().asString().contains("broken", "built-in σ");
    }

    private static ImpactMeasure measure(String name, double sigma) {
        return new ImpactMeasure() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Impact measure(Snapshot snapshot, Plan shifted) {
                return new Impact(sigma, Optional.empty());
            }
        };
    }

    private static void assertFallsBack(BiConsumer<Request, Progress> body, String notice) {
        Revision revision = Rush.answer(Rush.orchestrator(Rush.strategy("igsa", body)));
        assertThat(revision.strategy()).isEqualTo("rightshift");
        assertThat(revision.figures().makespan()).isEqualTo(minutes(30));
        assertThat(revision.notices()).singleElement().asString().contains(notice);
    }
}
