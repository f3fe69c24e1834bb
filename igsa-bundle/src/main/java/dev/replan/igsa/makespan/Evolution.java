package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;
import java.util.List;

/**
 * The genetic algorithm: breeds a plan, improves it by tabu search, and offers it to the population. Each thread keeps
 * a population and shows the others every child. The population and the tabu runs are sized to the budget.
 */
final class Evolution {
    private static final int RELINK = 0;
    private static final int CROSS_ORDERS = 1;
    private static final int THRIFT_STEP = TabuSearch.MOST_THRIFT / 2;
    private static final double RELINK_RATE = 2;
    private static final double CROSS_ORDERS_RATE = 1;
    private static final double CROSS_AT_TIME_RATE = 2;
    /** The population and the patience of a tabu run both grow with the root of the budget, by these factors. */
    private static final double SIZE = 0.14;

    private static final double PATIENCE = 0.07;
    private static final int LEAST_PATIENCE = 300;
    private static final int MOST_PATIENCE = 1_000_000;
    private static final int MOST_MEMBERS = 60;
    /** Plans from nothing join the population during this share of the budget. */
    private static final double SEEDING = 0.25;

    private final Graph graph;
    private final Worker worker;
    private final Incumbent incumbent;
    private final RandomSource random;
    private final Settings settings;
    private final TabuSearch tabuSearch;
    private final Annealing annealing;
    private final Recombination recombination;
    private final Population population = new Population();
    private final OperatorRates operators;
    private final OperatorRates thrifts;
    private List<Solution> seen;
    private Solution measuredAgainst;
    private int capacity = 2;
    private int patience;

    Evolution(Graph graph, Worker worker, Incumbent incumbent) {
        this.graph = graph;
        this.worker = worker;
        this.incumbent = incumbent;
        random = worker.random();
        settings = worker.settings();
        tabuSearch = new TabuSearch(graph, random, settings);
        annealing = new Annealing(graph, random, settings);
        recombination = new Recombination(graph.shop, random);
        operators = new OperatorRates(settings.adaptive(), RELINK_RATE, CROSS_ORDERS_RATE, CROSS_AT_TIME_RATE);
        thrifts = new OperatorRates(settings.adaptive(), 1, 1, 1);
        patience = 4 * graph.shop.taskCount;
        measuredAgainst = incumbent.solution();
        seen = List.of(incumbent.solution());
    }

    /** Runs until the stop rule or the bound is reached, or a small shop has been searched over many times. */
    void run(int bound, StopRule stop) {
        long began = stop.iterations();
        Pace pace = new Pace(stop);
        double exhaustion = 5 * Math.pow(graph.shop.taskCount, 4);
        graph.load(incumbent.genes());
        improve(bound, stop);
        while (incumbent.makespan() > bound && stop.iterations() - began < exhaustion && !stop.reached()) {
            fitToBudget(Math.min(exhaustion, pace.iterationsInBudget()));
            if (population.size() < capacity && (population.size() < 2 || stop.progress() < SEEDING)) {
                graph.load(recombination.randomPlan());
                tabuSearch.setThrift(THRIFT_STEP * thrifts.draw(random));
                improve(bound, stop);
            } else if (population.size() < 2) {
                shake(bound, stop);
            } else {
                breed(bound, stop);
            }
        }
    }

    private void fitToBudget(double iterationsPerThread) {
        double iterations = iterationsPerThread * worker.threadCount();
        int tasks = graph.shop.taskCount;
        capacity = settings.population() ? (int) Math.min(MOST_MEMBERS, 2 + SIZE * Math.sqrt(iterations / tasks)) : 1;
        patience = (int) Math.min(MOST_PATIENCE, LEAST_PATIENCE + tasks + PATIENCE * Math.sqrt(iterations * tasks));
    }

    /** With no mate to be had, a plan is shaken loose instead. */
    private void shake(int bound, StopRule stop) {
        graph.load(population.draw(random).genes);
        annealing.walk(settings.annealing() ? patience / 2 : 0, stop);
        tabuSearch.setThrift(THRIFT_STEP * thrifts.draw(random));
        improve(bound, stop);
    }

    private void breed(int bound, StopRule stop) {
        int operator = operators.draw(random);
        int thrift = thrifts.draw(random);
        Individual parent = population.draw(random);
        Individual mate = population.drawOther(parent, random);
        graph.load(
                switch (operator) {
                    case RELINK -> recombination.relink(parent, mate);
                    case CROSS_ORDERS -> recombination.crossOrders(parent, mate);
                    default -> recombination.crossAtTime(parent, mate);
                });
        tabuSearch.setThrift(THRIFT_STEP * thrift);
        Individual child = improve(bound, stop);
        boolean succeeded = child.length <= parent.length && population.contains(child) && child.distanceTo(parent) > 0;
        operators.report(operator, succeeded);
        thrifts.report(thrift, succeeded);
    }

    /** Improves the plan in the graph, admits it, and trades it for the other threads' latest. */
    private Individual improve(int bound, StopRule stop) {
        int[] genes = new int[graph.shop.taskCount];
        tabuSearch.run(genes, patience, bound, stop);
        stop.count(1);
        Solution solution = incumbent.consider(genes);
        Individual child = admit(stop);
        List<Solution> shown = worker.exchange(solution);
        for (int thread = 0; thread < shown.size(); thread++) {
            if (thread != worker.index() && !seen.contains(shown.get(thread))) {
                incumbent.consider(shown.get(thread));
                admit(stop);
            }
        }
        seen = shown;
        return child;
    }

    private Individual admit(StopRule stop) {
        Individual newcomer = new Individual(graph);
        if (graph.deadlines.exist && incumbent.solution().isBetterThan(measuredAgainst)) {
            population.remeasure(graph);
            measuredAgainst = incumbent.solution();
        }
        population.admit(newcomer, capacity, stop.progress());
        return newcomer;
    }
}
