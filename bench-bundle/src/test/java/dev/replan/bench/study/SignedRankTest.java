package dev.replan.bench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignedRankTest {
    @Test
    void sixWinsOfSixHaveTwoChancesInSixtyFour() {
        SignedRank test = SignedRank.of(new double[] {-1, -2, -3, 0, -4, -5, -6});

        assertThat(test.p()).isCloseTo(2 / 64.0, within(1e-12));
        assertThat(test.record()).isEqualTo("6 / 1 / 0");
        assertThat(test.verdict("first", "second")).isEqualTo("first");
    }

    @Test
    void theStatisticIsTheSmallerSumOfRanks() {
        SignedRank test = SignedRank.of(new double[] {10, -20, 30, 40, 50, 60, 70, 80});

        assertThat(test.statistic()).isEqualTo(2);
        // The sums 0, 1 and 2 can each be had in one way, on either side.
        assertThat(test.p()).isCloseTo(6 / 256.0, within(1e-12));
        assertThat(test.verdict("first", "second")).isEqualTo("second");
    }

    @Test
    void equalResultsShowNoDifference() {
        assertThat(SignedRank.of(new double[] {0, 0}).p()).isEqualTo(1);
    }

    @Test
    void manyPairsAreApproximated() {
        assertThat(SignedRank.of(IntStream.rangeClosed(1, 40).asDoubleStream().toArray())
                        .pValue())
                .isEqualTo("< 0.0001");
    }
}
