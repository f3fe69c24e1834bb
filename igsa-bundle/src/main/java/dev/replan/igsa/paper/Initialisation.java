package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** New individuals: hierarchical, sequential or diversified in their sequence, and varied in their machines. */
final class Initialisation {
    /** How far sequential initialisation may displace a task, as a share of the number of orders. */
    private static final double MOST_DISORDER = 0.5;

    private final Problem problem;
    private final Hierarchy hierarchy;
    private final RandomGenerator random;
    private final int[] dueRank;

    Initialisation(Problem problem, Hierarchy hierarchy, RandomGenerator random) {
        this.problem = problem;
        this.hierarchy = hierarchy;
        this.random = random;
        List<Integer> byDue = IntStream.range(0, problem.jobs().size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        job -> problem.jobs().get(job).order().due().orElse(Long.MAX_VALUE)))
                .toList();
        dueRank = new int[byDue.size()];
        for (int rank = 0; rank < dueRank.length; rank++) {
            dueRank[byDue.get(rank)] = rank;
        }
    }

    Chromosome next() {
        Chromosome sequenced = switch (hierarchy.kind()) {
            case LEVELS -> hierarchy.layer(random.nextBoolean() ? sequential() : diversified());
            case SORTING_RULE -> sequential();
            case NONE -> diversified();
        };
        return switch (random.nextInt(4)) {
            case 0 -> sequenced;
            case 1 -> sequenced.withChoices(task -> quickest(task, machine -> 0L));
            default -> balanced(sequenced);
        };
    }

    /** Orders by due date, blurred by a different amount for each individual. */
    private Chromosome sequential() {
        double disorder = random.nextDouble(MOST_DISORDER) * dueRank.length + 1;
        double[] places = problem.tasks().stream()
                .mapToDouble(task -> dueRank[task.job()] + random.nextDouble(disorder))
                .toArray();
        return Chromosome.of(
                problem,
                Comparator.comparingDouble(task -> places[task.index()]),
                task -> random.nextInt(task.options().size()));
    }

    private Chromosome diversified() {
        return Chromosome.random(problem, random);
    }

    /** Each task in turn takes the machine whose load, with it, is least. */
    private Chromosome balanced(Chromosome chromosome) {
        long[] load = new long[problem.stations().size()];
        int[] choices = new int[chromosome.size()];
        for (int position = 0; position < choices.length; position++) {
            Task task = chromosome.taskAt(position);
            choices[task.index()] = quickest(task, machine -> load[machine]);
            Option option = task.options().get(choices[task.index()]);
            load[option.machine()] += option.fixture() + option.processing();
        }
        return chromosome.withChoices(task -> choices[task.index()]);
    }

    private static int quickest(Task task, IntToLongFunction load) {
        return task.options()
                .indexOf(Collections.min(
                        task.options(),
                        Comparator.comparingLong(option ->
                                load.applyAsLong(option.machine()) + option.fixture() + option.processing())));
    }
}
