package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.Timetable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Scores an instance's plans under the default or the weighted objective. */
public final class Ranking {
    private static final long TABLE_LIMIT = 1 << 18;

    final Instance instance;

    private final @Nullable Blend blend;
    private final int families;
    private final double[] costs;

    /** Without a blend, tardiness and then makespan follow urgent lateness. */
    public Ranking(Instance instance, @Nullable Blend blend) {
        this.instance = instance;
        this.blend = blend;
        families = instance.changeovers.familyCount;
        long cells = (long) instance.machineCount * families * families;
        costs = new double[blend == null || families == 1 || cells > TABLE_LIMIT ? 0 : (int) cells];
        Arrays.setAll(
                costs,
                cell -> instance.changeovers.cost(
                        cell / families / families, cell / families % families, cell % families));
    }

    /** Scores valid sequences, and takes the arrays over. */
    public Solution rate(int[][] sequences) {
        return rate(sequences, new Timetable(instance, sequences));
    }

    Solution rate(int[][] sequences, Timetable timetable) {
        Score plain = timetable.score();
        if (blend == null) {
            return new Solution(sequences, plain);
        }
        long processing = 0;
        double changeoverCost = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            int family = instance.machineFamily[machine];
            for (int task : sequences[machine]) {
                processing += instance.optionTime[timetable.option[task]];
                changeoverCost += changeoverCost(machine, family, instance.family[task]);
                family = instance.family[task];
            }
        }
        double cost = blend.of(plain.cost(), plain.makespan(), processing, changeoverCost);
        return new Solution(
                sequences, new Score(plain.urgentLateness(), cost, 0, plain.machineChanges(), plain.startShift()));
    }

    boolean isWeighted() {
        return blend != null;
    }

    double cost(double tardiness, long makespan, long processing, double changeoverCost) {
        return blend == null ? tardiness : blend.of(tardiness, makespan, processing, changeoverCost);
    }

    double changeoverCost(int machine, int from, int to) {
        return costs.length == 0
                ? instance.changeovers.cost(machine, from, to)
                : costs[(machine * families + from) * families + to];
    }
}
