package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/** Line 20: hierarchical, sequence-preserving or plain POX crossover. */
final class Crossover {
    private final int jobs;
    private final Hierarchy hierarchy;
    private final RandomGenerator random;

    Crossover(int jobs, Hierarchy hierarchy, RandomGenerator random) {
        this.jobs = jobs;
        this.hierarchy = hierarchy;
        this.random = random;
    }

    /** Two children. Each inherits the machine layer of one parent, chosen at random, as a whole. */
    List<Chromosome> of(Chromosome first, Chromosome second) {
        List<Chromosome> children = switch (hierarchy.kind()) {
            // Layered parents hold each level in the same places, so POX then mixes each level on its own.
            case LEVELS -> pox(hierarchy.layer(first), hierarchy.layer(second));
            case SORTING_RULE -> sequencePreserving(first, second);
            case NONE -> pox(first, second);
        };
        return random.nextBoolean()
                ? children
                : List.of(
                        children.get(0).withChoices(second::choice),
                        children.get(1).withChoices(first::choice));
    }

    private List<Chromosome> pox(Chromosome first, Chromosome second) {
        BitSet reserved = new BitSet(jobs);
        for (int job = 0; job < jobs; job++) {
            reserved.set(job, random.nextBoolean());
        }
        return List.of(first.keepJobs(reserved, second), second.keepJobs(reserved, first));
    }

    /** Two tasks that both parents have in one order keep that order. */
    private List<Chromosome> sequencePreserving(Chromosome first, Chromosome second) {
        int cut = random.nextInt(first.size());
        return List.of(first.keepHead(cut, second), second.keepHead(cut, first));
    }
}
