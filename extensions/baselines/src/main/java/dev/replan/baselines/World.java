package dev.replan.baselines;

import dev.replan.api.encoding.Individual;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The empires, and their competition for colonies. */
final class World {
    private final List<Empire> empires;
    private final RandomGenerator random;

    private World(List<Empire> empires, RandomGenerator random) {
        this.empires = empires;
        this.random = random;
    }

    /** The best of the sorted countries become imperialists, and the stronger of them get more colonies. */
    static World found(List<Individual> countries, int countriesPerEmpire, RandomGenerator random) {
        int count = Math.max(2, countries.size() / countriesPerEmpire);
        World world = new World(
                countries.stream().limit(count).map(Empire::new).collect(Collectors.toCollection(ArrayList::new)),
                random);
        countries.stream()
                .skip(count)
                .forEach(colony -> world.oneOfStrongest(count).annex(colony));
        return world;
    }

    List<Empire> empires() {
        return Collections.unmodifiableList(empires);
    }

    /** The weakest empire loses its weakest colony to another, and falls when it has none left. */
    void compete(Individual best) {
        int rivals = empires.size() - 1;
        if (rivals == 0) {
            return;
        }
        empires.sort(Comparator.comparingDouble(empire -> empire.cost(best)));
        Empire weakest = empires.get(rivals);
        Empire winner = oneOfStrongest(rivals);
        if (weakest.hasColonies()) {
            winner.annex(weakest.cedeWeakest());
        }
        if (!weakest.hasColonies()) {
            winner.annex(empires.remove(rivals).imperialist());
        }
    }

    /** One of the first so many empires, with a chance that falls linearly with its rank. */
    private Empire oneOfStrongest(int count) {
        return empires.get(Math.min(random.nextInt(count), random.nextInt(count)));
    }
}
