package dev.replan.orchestrator;

import static dev.replan.testkit.Shops.following;
import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.objective.Change;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.Trigger;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.RandomShops;
import dev.replan.testkit.Shops;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTest {
    private final Orchestrator orchestrator = Rush.orchestrator(Rush.good("igsa"), Rush.good("rule:spt"));

    @Test
    void aboveTheThresholdABetterFullPlanReplacesRightShift() {
        Revision revision = Rush.answer(orchestrator);
        assertThat(revision.sigma()).isEqualTo(1.625);
        assertThat(revision.strategy()).isEqualTo("igsa");
        assertThat(revision.reason()).isEqualTo("σ 1.63 is above 1.5; B is hit hardest");
        assertThat(revision.figures().makespan()).isEqualTo(minutes(20));
        assertThat(revision.change()).isEqualTo(new Change(1, 1, minutes(2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "threshold|1.625|rightshift",
                "policy|never|rightshift",
                "leastGain|34%|rightshift",
                "leastGain|33%|igsa",
                "frozen|20m|rightshift",
                "ladder|1.2=rule:spt,1.8=igsa|rule:spt",
                "ladder|1.2=rule:spt,1.6=igsa|igsa",
                "ladder|1=rightshift,2=igsa|rightshift"
            })
    void thePolicyDecidesWhoAnswers(String setting, String value, String strategy) {
        assertThat(Rush.answer(orchestrator, setting, value).strategy()).isEqualTo(strategy);
    }

    @Test
    void withinTheThresholdOtherCausesStillCallForAFullPlan() {
        Policy lax = Rush.policy("threshold", "9");
        assertThat(orchestrator
                        .shift(
                                Rush.snapshot(Rush.B.toBuilder()
                                                .due(minutes(25))
                                                .build())
                                        .build(),
                                lax)
                        .shifted()
                        .reason())
                .contains("B would miss its due date");
        assertThat(orchestrator
                        .shift(
                                Rush.snapshot(Rush.B.toBuilder()
                                                .due(minutes(15))
                                                .build())
                                        .build(),
                                lax)
                        .reschedule())
                .as("B was late before")
                .isEmpty();
        for (Trigger trigger : Trigger.values()) {
            assertThat(orchestrator
                            .shift(
                                    Rush.snapshot(Rush.B)
                                            .triggers(Set.of(trigger))
                                            .build(),
                                    lax)
                            .reschedule())
                    .contains("igsa");
        }
        assertThat(Rush.answer(orchestrator, "threshold", "9", "policy", "always")
                        .strategy())
                .isEqualTo("igsa");
    }

    @Test
    void anUndisturbedPlanHasSigmaOne() {
        for (int seed = 0; seed < 50; seed++) {
            Shop shop = new RandomShops(seed).shop();
            Plan plan = Shops.greedy(Problem.of(Snapshot.of(shop)));
            Decision decision = orchestrator.shift(following(shop, plan, seed).build(), Policy.DEFAULT);
            assertThat(decision.shifted().sigma()).isEqualTo(1);
            assertThat(decision.shifted().plan()).isEqualTo(plan);
            assertThat(decision.reschedule()).isEmpty();
        }
    }

    @Test
    void aHeadStartIsUsedWithoutASearch() {
        Decision decision = orchestrator.shift(Rush.snapshot(Rush.B).build(), Rush.policy("policy", "never"));
        assertThat(orchestrator
                        .improve(decision.toBuilder().headStart(Rush.BETTER).build(), Control.NONE)
                        .plan())
                .isEqualTo(Rush.BETTER);
    }

    @Test
    void aShadowIsScoredAndNeverPublished() {
        orchestrator.install(Rush.strategy("idle", (request, progress) -> {}));
        assertThat(Rush.answer(orchestrator, "strategy", "idle", "shadow", "igsa")
                        .strategy())
                .isEqualTo("rightshift");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !orchestrator.shadowRecords("").isEmpty());
        assertThat(orchestrator.shadowRecords(""))
                .containsExactly(ShadowRecord.builder("igsa", "idle")
                        .wins(1)
                        .meanGain(1.0 / 3)
                        .build());
    }

    @Test
    void namesEverySettingThatIsNotInstalledOrValid() {
        assertThatThrownBy(() -> orchestrator.validate(Rush.policy(
                        "strategy", "isga", "impact", "x", "parameters.igsa.depth", "10", "parameters.igsa.dept", "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "did you mean \"igsa\"?", "no impact measure \"x\"", "from 1 to 9", "did you mean \"depth\"?");
    }

    @Test
    void workBeyondTheHorizonIsAnInputError() {
        Operation decades =
                operation("O1", Mode.builder("M1").time(0.6 * Limits.HORIZON).build());
        Snapshot snapshot = Snapshot.of(shop(1, order("A", decades), order("B", decades)));
        assertThatThrownBy(() -> orchestrator.first(snapshot, Rush.policy(), Control.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("B/O1", "100 years");
    }
}
