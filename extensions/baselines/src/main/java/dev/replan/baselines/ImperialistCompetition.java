package dev.replan.baselines;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The strategy {@code ica}: the imperialist competitive algorithm, with crossover as assimilation. */
@Component
public final class ImperialistCompetition implements Strategy {
    private static final Parameter COUNTRIES = Parameter.whole("population", 100, 4, 10_000, "Number of countries");
    private static final Parameter ASSIMILATION =
            Parameter.decimal("assimilation", 0.9, 0, 1, "Probability that a colony moves towards its imperialist");
    private static final Parameter REVOLUTION =
            Parameter.decimal("revolution", 0.1, 0.001, 1, "Probability that a colony changes at random");
    private static final int COUNTRIES_PER_EMPIRE = 10;

    @Override
    public String name() {
        return "ica";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(COUNTRIES, ASSIMILATION, REVOLUTION);
    }

    @Override
    public void solve(Request request, Progress progress) {
        Evaluator.run(request, progress, evaluator -> compete(request, evaluator));
    }

    private static void compete(Request request, Evaluator evaluator) {
        double assimilation = ASSIMILATION.decimalIn(request);
        double revolution = REVOLUTION.decimalIn(request);
        Variation variation = new Variation(request, evaluator);
        World world =
                World.found(variation.population(COUNTRIES.wholeIn(request)), COUNTRIES_PER_EMPIRE, variation.random());
        while (evaluator.used() < 1) {
            for (Empire empire : world.empires()) {
                empire.develop(colony -> {
                    Chromosome moved = variation.chance(assimilation)
                            ? variation.cross(
                                    colony.chromosome(), empire.imperialist().chromosome())
                            : colony.chromosome();
                    // A colony that has become its imperialist's equal has nothing left to learn from it.
                    boolean revolts = colony.compareTo(empire.imperialist()) == 0 || variation.chance(revolution);
                    return evaluator.evaluate(revolts ? variation.mutate(moved) : moved);
                });
            }
            world.compete(evaluator.best());
        }
    }
}
