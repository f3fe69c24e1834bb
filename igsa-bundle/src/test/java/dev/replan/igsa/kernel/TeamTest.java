package dev.replan.igsa.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TeamTest {
    private final List<Solution> heard = new ArrayList<>();
    private final Team team = new Team(3, 1, Settings.DEFAULT, ofMakespan(1_000), heard::add);

    @Test
    void underAnIterationBudgetThreadsSeeTheSameRoundOfEachOther() {
        Search countDown = (worker, start, stop) -> {
            for (int round = 0; round < 200; round++) {
                assertThat(worker.exchangeBest(ofMakespan(900 - round + worker.index()))
                                .score()
                                .makespan())
                        .isEqualTo(900 - round);
                stop.count(1);
            }
            return start;
        };
        team.run(countDown, finished -> StopRule.afterIterations(200, finished));
        assertThat(team.iterations()).isEqualTo(600);
    }

    @Test
    void aThreadThatHasReturnedHoldsNobodyUpAndWinsTiesByItsNumber() {
        List<Solution> equal = List.of(ofMakespan(7), ofMakespan(5), ofMakespan(5));
        Search uneven = (worker, start, stop) -> {
            for (int round = 0; round < worker.index(); round++) {
                worker.exchange(start);
            }
            worker.offer(equal.get(worker.index()));
            return equal.get(worker.index());
        };
        assertThat(team.run(uneven, finished -> StopRule.afterIterations(9, finished)))
                .isSameAs(equal.get(1));
        assertThat(heard).last().isSameAs(equal.get(1));
    }

    @Test
    void aFailureStopsTheOthersAndReachesTheCaller() {
        Search failing = (worker, start, stop) -> {
            if (worker.index() == 2) {
                throw new ArithmeticException("broken");
            }
            while (!stop.reached()) {
                worker.exchange(start);
            }
            return start;
        };
        assertThatThrownBy(() -> team.run(failing, finished -> StopRule.afterIterations(Long.MAX_VALUE, finished)))
                .hasRootCauseMessage("broken");
    }

    @Test
    void aPhaseTakesItsShareOfWhatIsLeft() {
        StopRule whole = StopRule.afterIterations(100, () -> false);
        whole.count(20);
        StopRule phase = whole.share(0.5);
        phase.count(40);
        assertThat(phase.reached()).isTrue();
        assertThat(whole.reached()).isFalse();
        assertThat(whole.progress()).isEqualTo(0.6);
    }

    private static Solution ofMakespan(long makespan) {
        return new Solution(new int[0][], new Score(0, 0, makespan, 0, 0));
    }
}
