package dev.replan.bench.study;

import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Run;
import dev.replan.bench.run.Runs;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's two-sided signed-rank test on pairs, less being better. Equal pairs are dropped.
 *
 * @param wins the pairs in which the first is less
 * @param statistic W, the smaller of the two sums of ranks
 * @param firstLeads whether the first's wins have the larger sum
 */
record SignedRank(int pairs, int wins, int losses, double statistic, double p, boolean firstLeads) {
    static final double SIGNIFICANCE = 0.05;

    /** The exact p-value takes time that doubles with each pair, so beyond this it is approximated. */
    private static final int MOST_EXACT = 20;

    static SignedRank of(double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(each -> Math.abs(each) > 1e-9).toArray();
        int count = unequal.length;
        if (count == 0) {
            return new SignedRank(differences.length, 0, 0, 0, 1, false);
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(unequal).map(Math::abs).toArray());
        double won = IntStream.range(0, count)
                .filter(pair -> unequal[pair] < 0)
                .mapToDouble(pair -> ranks[pair])
                .sum();
        double lost = Arrays.stream(ranks).sum() - won;
        int wins = (int) Arrays.stream(unequal).filter(each -> each < 0).count();
        double p = new WilcoxonSignedRankTest().wilcoxonSignedRankTest(unequal, new double[count], count <= MOST_EXACT);
        return new SignedRank(differences.length, wins, count - wins, Math.min(won, lost), Math.min(1, p), won > lost);
    }

    /** Pairs two contenders' mean figures on each instance that both have run. */
    static double[] differences(Runs runs, Contender first, Contender second, DoubleBinaryOperator difference) {
        return runs.byInstance().values().stream()
                .mapToDouble(own -> difference.applyAsDouble(
                        own.of(first).mean(Run::figure), own.of(second).mean(Run::figure)))
                .filter(Double::isFinite)
                .toArray();
    }

    String record() {
        return wins + " / " + (pairs - wins - losses) + " / " + losses;
    }

    String pValue() {
        return p < 1e-4 ? "< 0.0001" : Text.fixed(p, 4);
    }

    String verdict(String ifFirst, String ifSecond) {
        if (p >= SIGNIFICANCE) {
            return "no significant difference";
        }
        return firstLeads ? ifFirst : ifSecond;
    }
}
