package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import java.util.ArrayList;
import java.util.List;

/**
 * A few good plans, best first, that keep their distance. The distance shrinks to nothing with the budget, so the search
 * explores early and converges just in time, whatever the budget.
 */
final class Population {
    /** The distance kept at first, as a share of that between unrelated good plans. */
    private static final double SPACING = 0.4;

    private final List<Individual> members = new ArrayList<>();
    private double spread;

    int size() {
        return members.size();
    }

    boolean contains(Individual individual) {
        return members.contains(individual);
    }

    Individual draw(RandomSource random) {
        return members.get(random.nextInt(members.size()));
    }

    /** Any member but the given one; there must be two. */
    Individual drawOther(Individual taken, RandomSource random) {
        Individual other = members.get(random.nextInt(members.size() - 1));
        return other == taken ? members.get(members.size() - 1) : other;
    }

    /** Adds a plan in place of all that are near it, unless one of those is better. */
    void admit(Individual newcomer, int capacity, double progress) {
        double nearness = SPACING * spread * (1 - progress);
        List<Individual> near = new ArrayList<>();
        double distances = 0;
        for (Individual member : members) {
            int distance = newcomer.distanceTo(member);
            distances += distance;
            if (distance <= nearness) {
                if (member.length < newcomer.length) {
                    return;
                }
                near.add(member);
            }
        }
        if (!members.isEmpty() && members.size() < capacity && progress < 0.3) {
            spread = Math.max(spread * 0.9, distances / members.size());
        }
        members.removeAll(near);
        insert(newcomer);
        while (members.size() > capacity) {
            members.remove(members.size() - 1);
        }
    }

    /** Measures every member again, after the graph's target has changed. */
    void remeasure(Graph graph) {
        List<Individual> all = List.copyOf(members);
        members.clear();
        for (Individual member : all) {
            graph.load(member.genes);
            member.length = graph.length();
            insert(member);
        }
    }

    private void insert(Individual member) {
        int rank = 0;
        while (rank < members.size() && members.get(rank).length < member.length) {
            rank++;
        }
        members.add(rank, member);
    }
}
