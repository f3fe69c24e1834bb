package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import java.util.Arrays;

/**
 * Forbids for a while that a task returns to a machine it has left, or that two tasks return to their old order.
 * Pairs are hashed; a collision only forbids one move too many.
 */
final class TabuMemory {
    private static final int PAIR_BITS = 14;
    /** A ban lasts for this many moves, and a random number more that grows with the critical path. */
    private static final int LEAST_TENURE = 2;

    private static final double PAIR_TENURE_PER_TASK = 0.7;
    private static final int MOST_PAIR_TENURE = 10;
    private static final double MACHINE_TENURE_PER_TASK = 0.8;
    private static final int MOST_MACHINE_TENURE = 40;

    private final TickShop shop;
    private final Sequences sequences;
    private final RandomSource random;
    private final int[] pairFreeAt = new int[1 << PAIR_BITS];
    private final int[] optionFreeAt;
    private int now;

    TabuMemory(Graph graph, RandomSource random) {
        shop = graph.shop;
        sequences = graph.sequences;
        this.random = random;
        optionFreeAt = new int[shop.optionTask.length];
    }

    void clear() {
        Arrays.fill(pairFreeAt, 0);
        Arrays.fill(optionFreeAt, 0);
        now = 0;
    }

    boolean forbids(int option, int place) {
        int task = shop.optionTask[option];
        if (option != sequences.option[task]) {
            return optionFreeAt[option] > now;
        }
        int[] row = sequences.rows[sequences.machine[task]];
        for (int at = sequences.index[task] + 1; at <= place; at++) {
            if (pairFreeAt[pair(row[at], task)] > now) {
                return true;
            }
        }
        for (int at = place; at < sequences.index[task]; at++) {
            if (pairFreeAt[pair(task, row[at])] > now) {
                return true;
            }
        }
        return false;
    }

    /** Records a move that is about to be made. */
    void record(int option, int place, int pathLength) {
        now++;
        int task = shop.optionTask[option];
        if (option != sequences.option[task]) {
            optionFreeAt[sequences.option[task]] =
                    now + tenure(MACHINE_TENURE_PER_TASK * pathLength, MOST_MACHINE_TENURE);
            return;
        }
        int freeAt = now + tenure(PAIR_TENURE_PER_TASK * pathLength, MOST_PAIR_TENURE);
        int[] row = sequences.rows[sequences.machine[task]];
        for (int at = sequences.index[task] + 1; at <= place; at++) {
            pairFreeAt[pair(task, row[at])] = freeAt;
        }
        for (int at = place; at < sequences.index[task]; at++) {
            pairFreeAt[pair(row[at], task)] = freeAt;
        }
    }

    private int tenure(double range, int mostRange) {
        return LEAST_TENURE + random.nextInt(Math.min(mostRange, 1 + (int) range));
    }

    private static int pair(int earlier, int later) {
        return (earlier * 0x9E3779B9 + later * 0x85EBCA6B) >>> (Integer.SIZE - PAIR_BITS);
    }
}
