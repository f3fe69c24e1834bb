package dev.replan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.encoding.Individual;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two-layer encoding, against the model's own checker and objective. */
class EncodingTest {
    @ParameterizedTest
    @EnumSource(ObjectiveKind.class)
    void anIndividualScoresAsTheObjectiveScoresItsPlan(ObjectiveKind kind) {
        int equal = 0;
        int shops = 0;
        for (int seed = 0; seed < 100; seed++) {
            Request request =
                    new Disturbance(seed).request(kind, Budget.ofIterations(50)).build();
            Snapshot snapshot = request.problem().snapshot();
            SplittableRandom random = new SplittableRandom(seed);
            List<Individual> evaluated = new ArrayList<>();
            Offers offers = new Offers();
            Evaluator.run(request, offers, evaluator -> {
                while (evaluator.used() < 1) {
                    evaluated.add(evaluator.evaluate(Chromosome.random(request.problem(), random)));
                }
            });
            if (evaluated.isEmpty() || offers.last().isEmpty()) {
                continue;
            }
            Score claimed = Collections.min(evaluated).score();
            Score real = request.objective().score(snapshot, offers.last().orElseThrow());

            assertThat(PlanChecker.check(snapshot, offers.last().orElseThrow())).isEmpty();
            // A task that went into a gap may have shortened the next one's set-up, so the plan can be better.
            assertThat(real.gainOver(claimed)).as("disturbance %d", seed).isGreaterThan(-1e-9);
            equal += Math.abs(real.gainOver(claimed)) < 1e-9 ? 1 : 0;
            shops++;
        }
        assertThat(equal).isGreaterThan(shops * 3 / 4).isGreaterThan(50);
    }

    @Test
    void everyOperatorKeepsEachTaskOnceAndAfterItsPredecessors() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = Problem.of(Snapshot.of(new RandomShops(seed).shop()));
            SplittableRandom random = new SplittableRandom(seed);
            Chromosome first = Chromosome.random(problem, random);
            Chromosome second = Chromosome.random(problem, random);
            int position = random.nextInt(first.size());

            for (Chromosome child : List.of(
                    first.keepJobs(BitSet.valueOf(new long[] {random.nextLong()}), second),
                    first.keepHead(position, second),
                    first.advance(first.taskAt(position), random.nextInt(position + 1)),
                    first.layered(job -> job % 3))) {
                List<Integer> seen = new ArrayList<>();
                for (int at = 0; at < child.size(); at++) {
                    assertThat(seen.containsAll(child.taskAt(at).predecessors()))
                            .isTrue();
                    seen.add(child.taskAt(at).index());
                }
                assertThat(seen).doesNotHaveDuplicates().hasSameSizeAs(problem.tasks());
            }
        }
    }
}
