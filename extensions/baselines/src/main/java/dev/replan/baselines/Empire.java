package dev.replan.baselines;

import dev.replan.api.encoding.Individual;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** An imperialist and its colonies. */
final class Empire {
    /** The weight of the colonies in an empire's cost. */
    private static final double COLONY_WEIGHT = 0.1;

    private final List<Individual> colonies = new ArrayList<>();
    private Individual imperialist;

    Empire(Individual imperialist) {
        this.imperialist = imperialist;
    }

    Individual imperialist() {
        return imperialist;
    }

    boolean hasColonies() {
        return !colonies.isEmpty();
    }

    void annex(Individual colony) {
        colonies.add(colony);
    }

    Individual cedeWeakest() {
        return colonies.remove(colonies.indexOf(Collections.max(colonies)));
    }

    /** Moves every colony. One that overtakes the imperialist changes places with it. */
    void develop(UnaryOperator<Individual> move) {
        for (int colony = 0; colony < colonies.size(); colony++) {
            Individual moved = move.apply(colonies.get(colony));
            boolean overtakes = moved.compareTo(imperialist) <= 0;
            colonies.set(colony, overtakes ? imperialist : moved);
            imperialist = overtakes ? moved : imperialist;
        }
    }

    /** How far the empire is behind the best country; less is stronger. */
    double cost(Individual best) {
        double ofColonies = colonies.stream()
                .mapToDouble(colony -> best.score().gainOver(colony.score()))
                .average()
                .orElse(1);
        return best.score().gainOver(imperialist.score()) + COLONY_WEIGHT * ofColonies;
    }
}
