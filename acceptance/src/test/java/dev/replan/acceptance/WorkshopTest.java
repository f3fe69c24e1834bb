package dev.replan.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Step;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three scenarios of Su et al. (2026) from the example's optimal plan. Figures are hours; the optima are proved. */
class WorkshopTest {
    private static final double HOUR = 3600;
    private static final Shop SHOP = Product.FORMATS.readShop("shop.json", Product.FORMATS.workshopFile("shop.json"));
    private static final Policy THOROUGH = Product.QUICK.toBuilder()
            .mode(PolicyMode.ALWAYS)
            .iterations(300_000)
            .build();

    @ParameterizedTest
    @CsvSource({"1, 1.3784, 15.155, 32.155", "2, 1.5304, 21.2117, 34.2117", "3, 2.0038, 45.475, 38.2117"})
    void rightShiftAndSigma(int scenario, double sigma, double urgentLateness, double makespan) {
        Revision revision = answer(scenario, Product.RIGHT_SHIFT);

        assertThat(revision.strategy()).isEqualTo("rightshift");
        assertThat(revision.sigma()).isCloseTo(sigma, within(1e-4));
        assertThat(revision.figures().urgentLateness() / HOUR).isCloseTo(urgentLateness, within(1e-4));
        assertThat(revision.figures().makespan() / HOUR).isCloseTo(makespan, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, rightshift", "2, igsa", "3, igsa"})
    void theThresholdDecidesWhoAnswers(int scenario, String strategy) {
        Policy threshold = Product.QUICK.toBuilder().iterations(3000).build();

        assertThat(answer(scenario, threshold).strategy()).isEqualTo(strategy);
    }

    @ParameterizedTest
    @CsvSource({"1, 15.155, 28", "2, 21.2117, 30.2117", "3, 44.935, 31.78"})
    void findsTheOptimumOfTheDefaultObjective(int scenario, double urgentLateness, double makespan) {
        Figures figures = answer(scenario, THOROUGH).figures();

        assertThat(figures.urgentLateness() / HOUR).isCloseTo(urgentLateness, within(1e-4));
        assertThat(figures.makespan() / HOUR).isCloseTo(makespan, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 27", "2, 28", "3, 29.1383"})
    void findsTheShortestMakespan(int scenario, double makespan) {
        Policy policy = THOROUGH.toBuilder().objective(ObjectiveKind.MAKESPAN).build();

        assertThat(answer(scenario, policy).figures().makespan() / HOUR).isCloseTo(makespan, within(1e-4));
    }

    @Test
    void findsTheOptimalFirstPlan() {
        assertThat(Product.solve(SHOP, THOROUGH).figures().makespan() / HOUR).isEqualTo(26);
    }

    private static Revision answer(int scenario, Policy policy) {
        Formats formats = Product.FORMATS;
        String name = "scenario-" + scenario + ".jsonl";
        List<Step> steps = Product.replay(
                SHOP,
                Optional.of(formats.readPlan("plan.json", formats.workshopFile("plan.json"), SHOP)),
                formats.readEvents(name, formats.workshopFile(name), SHOP, OptionalLong.empty()),
                policy);
        assertThat(steps).hasSize(2);
        return steps.get(1).revision();
    }
}
