package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import java.util.Arrays;

/** Makes the genes of a new plan. They are always in an order that the routes allow, so none needs repair. */
final class Recombination {
    private static final double LEAST_WAY = 0.3;
    private static final double MOST_WAY = 0.5;

    private final TickShop shop;
    private final RandomSource random;

    Recombination(TickShop shop, RandomSource random) {
        this.shop = shop;
        this.random = random;
    }

    /**
     * Path relinking (Peng, Lü and Cheng 2015): walks part of the way from one plan to another by swapping neighbours
     * that the other has the other way round. What the two agree on is kept.
     */
    int[] relink(Individual from, Individual guide) {
        int count = shop.taskCount;
        int[] rankInGuide = new int[count];
        for (int at = 0; at < count; at++) {
            rankInGuide[shop.optionTask[guide.genes[at]]] = at;
        }
        int[] ranks = new int[count];
        Arrays.setAll(ranks, at -> rankInGuide[shop.optionTask[from.genes[at]]]);
        double way = LEAST_WAY + random.nextDouble() * (MOST_WAY - LEAST_WAY);
        double goal = displacement(ranks) * (1 - way);
        while (displacement(ranks) > goal) {
            for (int trial = 0; trial < count; trial++) {
                int at = random.nextInt(count - 1);
                int lower = Math.min(ranks[at], ranks[at + 1]);
                ranks[at + 1] = Math.max(ranks[at], ranks[at + 1]);
                ranks[at] = lower;
            }
        }
        int[] genes = new int[count];
        for (int at = 0; at < count; at++) {
            int guided = guide.genes[ranks[at]];
            genes[at] = random.nextDouble() < way ? guided : from.option[shop.optionTask[guided]];
        }
        return genes;
    }

    /** POX: some orders keep their places and machines in one plan, and the rest fill the gaps as in the other. */
    int[] crossOrders(Individual keeper, Individual filler) {
        boolean[] kept = new boolean[shop.instance.orderCount];
        for (int order = 0; order < kept.length; order++) {
            kept[order] = random.nextBoolean();
        }
        int[] genes = keeper.genes.clone();
        int gap = 0;
        for (int gene : filler.genes) {
            if (!kept[orderOf(gene)]) {
                while (kept[orderOf(genes[gap])]) {
                    gap++;
                }
                genes[gap++] = gene;
            }
        }
        return genes;
    }

    /** The early part of one plan, followed by the rest as in the other. */
    int[] crossAtTime(Individual early, Individual late) {
        int[] genes = early.genes.clone();
        int at = genes.length / 4 + random.nextInt(genes.length / 2 + 1);
        boolean[] taken = new boolean[genes.length];
        for (int before = 0; before < at; before++) {
            taken[shop.optionTask[genes[before]]] = true;
        }
        for (int gene : late.genes) {
            if (!taken[shop.optionTask[gene]]) {
                genes[at++] = gene;
            }
        }
        return genes;
    }

    /** A plan from nothing: tasks in a random order, each on the quicker of two machines drawn. */
    int[] randomPlan() {
        int[] start = shop.instance.successorStart;
        int[] waiting = new int[shop.taskCount];
        int[] ready = new int[shop.taskCount];
        int readyCount = 0;
        for (int task = 0; task < shop.taskCount; task++) {
            waiting[task] = shop.instance.predecessorStart[task + 1] - shop.instance.predecessorStart[task];
            if (waiting[task] == 0) {
                ready[readyCount++] = task;
            }
        }
        int[] genes = new int[shop.taskCount];
        for (int at = 0; at < genes.length; at++) {
            int drawn = random.nextInt(readyCount);
            int task = ready[drawn];
            ready[drawn] = ready[--readyCount];
            int one = randomOption(task);
            int other = randomOption(task);
            genes[at] = shop.optionTime[one] <= shop.optionTime[other] ? one : other;
            for (int link = start[task]; link < start[task + 1]; link++) {
                if (--waiting[shop.instance.successors[link]] == 0) {
                    ready[readyCount++] = shop.instance.successors[link];
                }
            }
        }
        return genes;
    }

    private int randomOption(int task) {
        return shop.optionStart[task] + random.nextInt(shop.optionStart[task + 1] - shop.optionStart[task]);
    }

    private int orderOf(int gene) {
        return shop.instance.order[shop.optionTask[gene]];
    }

    private static long displacement(int[] ranks) {
        long sum = 0;
        for (int at = 0; at < ranks.length; at++) {
            sum += Math.abs(ranks[at] - at);
        }
        return sum;
    }
}
