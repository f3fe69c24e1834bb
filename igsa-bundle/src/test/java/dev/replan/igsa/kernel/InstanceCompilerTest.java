package dev.replan.igsa.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.testkit.Disturbance;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceCompilerTest {
    @Test
    void theKernelScoresSequencesAsTheModelDoes() {
        for (int seed = 0; seed < 150; seed++) {
            Request request = new Disturbance(seed)
                    .request(ObjectiveKind.DEFAULT, Budget.ofIterations(1))
                    .build();
            Problem problem = request.problem();
            if (problem.tasks().isEmpty()) {
                continue;
            }
            int[][] sequences = problem.sequencesOf(request.warmStart().orElseThrow());
            Plan plan = problem.time(sequences);
            Figures figures = Figures.of(problem.snapshot(), plan);
            Change change = Change.of(problem.snapshot(), plan);
            Change fixed = Change.of(problem.snapshot(), new Plan(problem.fixedRows(), List.of()));

            Timetable timed = new Timetable(InstanceCompiler.compile(problem, true, figures.makespan()), sequences);

            Score score = timed.score();
            assertThat(timed.isValid()).as("disturbance %d", seed).isTrue();
            assertThat(score.makespan()).isEqualTo(figures.makespan());
            assertThat(score.urgentLateness() + problem.settled().urgentLateness())
                    .isCloseTo(figures.urgentLateness(), within(1e-3));
            assertThat(score.cost() + problem.settled().tardiness()).isCloseTo(figures.tardiness(), within(1e-3));
            assertThat(score.machineChanges()).isEqualTo(change.machineChanges() - fixed.machineChanges());
            assertThat(score.startShift()).isEqualTo(change.startShift() - fixed.startShift());
        }
    }
}
