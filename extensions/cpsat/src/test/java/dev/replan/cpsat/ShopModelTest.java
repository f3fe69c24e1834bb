package dev.replan.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.ortools.NativeLibraries;
import dev.replan.testkit.Disturbance;
import dev.replan.testkit.Offers;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The model against the shop's own timing rule, on shops with every feature. */
class ShopModelTest {
    @BeforeAll
    static void loadNatives() {
        NativeLibraries.load();
    }

    @ParameterizedTest
    @EnumSource(ObjectiveKind.class)
    void theKnownPlanIsACompleteSolutionAtEveryRank(ObjectiveKind kind) {
        for (int seed = 0; seed < (Boolean.getBoolean("replan.long") ? 400 : 30); seed++) {
            Request request =
                    new Disturbance(seed).request(kind, Budget.ofIterations(1)).build();
            Plan known = request.warmStart().orElseThrow();
            List<Rank> ranks = Rank.of(request.problem(), kind);
            for (int count = 1; count <= ranks.size(); count++) {
                Rank rank = ranks.get(count - 1);
                ShopModel model = new ShopModel(
                        request, Scope.whole(request.problem(), known), ranks.subList(0, count), () -> false);
                CpSolver solver = new CpSolver();
                solver.getParameters().setFixVariablesToTheirHintedValue(true).setNumWorkers(1);

                assertThat(solver.solve(model.program()))
                        .as("%s of disturbance %d", rank, seed)
                        .isEqualTo(CpSolverStatus.OPTIMAL);
                assertThat(model.program().model().getSolutionHint().getVarsCount())
                        .as("hints; the constant true needs none")
                        .isGreaterThanOrEqualTo(model.program().model().getVariablesCount() - 1);
                Figures figures = Figures.of(request.problem().snapshot(), known);
                double modelled = model.figureAt(solver.objectiveValue());
                rank.figure()
                        .ifPresent(figure -> assertThat(modelled)
                                .isCloseTo(
                                        switch (figure) {
                                            case URGENT_LATENESS -> figures.urgentLateness();
                                            case TARDINESS -> figures.tardiness();
                                            case MAKESPAN -> (double) figures.makespan();
                                        },
                                        within(1e-3)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ObjectiveKind.class)
    void noSampledPlanBeatsTheProvedOptimum(ObjectiveKind kind) {
        int compared = 0;
        for (int seed = 0; compared < (Boolean.getBoolean("replan.long") ? 150 : 15); seed++) {
            Request request = new Disturbance(seed)
                    .request(kind, Budget.ofIterations(1_000_000))
                    .build();
            Problem problem = request.problem();
            if (problem.tasks().isEmpty() || problem.tasks().size() > 7) {
                continue;
            }
            compared++;
            Offers offers = Offers.of(new CpSatStrategy(), request);
            Score optimum =
                    request.objective().score(problem.snapshot(), offers.last().orElseThrow());
            Plan sampled = bestOfRandomPlans(request);

            assertThat(optimum.gainOver(request.objective().score(problem.snapshot(), sampled)))
                    .as("gain over sampling in disturbance %d", seed)
                    // The blend is rounded to whole numbers.
                    .isGreaterThanOrEqualTo(kind == ObjectiveKind.WEIGHTED ? -1e-3 : 0);
        }
    }

    @ParameterizedTest
    @EnumSource(ObjectiveKind.class)
    void aWindowHoldsTheKnownPlanAndYieldsOnlyValidOnes(ObjectiveKind kind) {
        for (int seed = 0; seed < (Boolean.getBoolean("replan.long") ? 400 : 30); seed++) {
            Request request =
                    new Disturbance(seed).request(kind, Budget.ofIterations(1)).build();
            Problem problem = request.problem();
            List<Rank> ranks = Rank.of(problem, kind);
            if (ranks.isEmpty()) {
                continue;
            }
            Plan known = request.warmStart().orElseThrow();
            Scope window = new Scope(problem, known, seed % problem.tasks().size(), 4);
            ShopModel model = new ShopModel(request, window, ranks.subList(0, 1 + seed % ranks.size()), () -> false);
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(0.05);

            assertThat(solver.solve(model.program()))
                    .as("disturbance %d", seed)
                    .isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.FEASIBLE);
            assertThat(PlanChecker.check(problem.snapshot(), model.plan(solver::value)))
                    .isEmpty();
        }
    }

    private static Plan bestOfRandomPlans(Request request) {
        SplittableRandom random = new SplittableRandom(1);
        Offers offers = new Offers();
        offers.offer(request.warmStart().orElseThrow());
        Evaluator.run(request, offers, evaluator -> {
            for (int sample = 0; sample < 500; sample++) {
                evaluator.evaluate(Chromosome.random(request.problem(), random));
            }
        });
        return offers.last().orElseThrow();
    }
}
