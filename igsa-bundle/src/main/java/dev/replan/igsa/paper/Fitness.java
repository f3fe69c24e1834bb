package dev.replan.igsa.paper;

import dev.replan.api.encoding.Individual;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one generation ranks individuals. Under the weighted objective that is Eq. 17 scaled over the population, after
 * pins and urgent orders; under the others it is the objective itself.
 */
final class Fitness implements Comparator<Individual> {
    /** Energy is in thousandths. On the paper's instances, with makespans near 1000, that is about its time unit. */
    private static final double ENERGY_SCALE = 1000;

    private static final Comparator<Individual> ABOVE_BLEND = Comparator.comparingLong(Individual::pinsMissedBy)
            .thenComparingDouble(individual -> individual.figures().urgentLateness());

    private final @Nullable Equation17 blend;

    private Fitness(@Nullable Equation17 blend) {
        this.blend = blend;
    }

    static Fitness over(List<Individual> population, Objective objective) {
        return new Fitness(
                objective.kind() == ObjectiveKind.WEIGHTED
                        ? new Equation17(
                                objective.weights(),
                                population.stream().map(Fitness::terms).toList())
                        : null);
    }

    @Override
    public int compare(Individual first, Individual second) {
        if (blend == null) {
            return first.compareTo(second);
        }
        int above = ABOVE_BLEND.compare(first, second);
        return above != 0 ? above : Double.compare(blend.of(terms(first)), blend.of(terms(second)));
    }

    /** The ΔE of Eq. 16, taken in the highest rank in which the two differ. */
    double rise(Individual from, Individual to) {
        if (from.pinsMissedBy() != to.pinsMissedBy()) {
            return to.betterThan(from) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (blend == null || ABOVE_BLEND.compare(from, to) != 0) {
            return ENERGY_SCALE * from.score().gainOver(to.score());
        }
        return ENERGY_SCALE * (blend.of(terms(to)) - blend.of(terms(from)));
    }

    private static Equation17.Terms terms(Individual individual) {
        return new Equation17.Terms(
                individual.figures().tardiness(),
                individual.usage().utilisation(),
                individual.usage().changeoverCost());
    }
}
