package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.Worker;
import java.util.function.LongConsumer;

/**
 * Shortens a plan, keeping every pin, and every order done by its due date or as early as in the start plan. It returns
 * early when it reaches its lower bound.
 */
public final class MakespanSearch implements Search {
    /** Larger shops are improved one window at a time. Set-ups make moves dearer, and their effect more local. */
    private static final int MOST_TASKS_AT_ONCE = 2_000;

    private static final int MOST_TASKS_WITH_SETUPS = 1_000;

    private final Instance instance;
    private final LongConsumer boundListener;

    public MakespanSearch(Instance instance) {
        this(instance, bound -> {});
    }

    /** Makes a search that tells the listener a makespan that no plan can beat. */
    public MakespanSearch(Instance instance, LongConsumer boundListener) {
        this.instance = instance;
        this.boundListener = boundListener;
    }

    @Override
    public Solution improve(Worker worker, Solution start, StopRule stop) {
        if (instance.taskCount == 0 || stop.reached()) {
            return start;
        }
        Timetable timed = new Timetable(instance, start.sequences());
        TickShop shop = new TickShop(instance, timed.makespan());
        int ownBound = LowerBound.of(shop);
        if (worker.index() == 0) {
            boundListener.accept(Math.max(instance.leastMakespan, shop.scale.clock(ownBound)));
        }
        int bound = Math.max(ownBound, shop.scale.instant(instance.leastMakespan));
        Graph graph = new Graph(shop, new Deadlines(shop));
        Incumbent incumbent = new Incumbent(graph, worker, start, timed);
        dispatch(shop, worker, incumbent, bound, stop);
        if (instance.taskCount > (shop.hasSetups ? MOST_TASKS_WITH_SETUPS : MOST_TASKS_AT_ONCE)) {
            new WindowSearch(graph, worker, incumbent).run(bound, stop);
        } else if (incumbent.makespan() > bound) {
            new Evolution(graph, worker, incumbent).run(bound, stop);
        }
        return incumbent.solution();
    }

    /** The threads share out the dispatch rules. These ignore due dates, so one that makes work late is the last. */
    private static void dispatch(TickShop shop, Worker worker, Incumbent incumbent, int bound, StopRule stop) {
        Dispatcher dispatcher = new Dispatcher(shop);
        int[] genes = new int[shop.taskCount];
        for (int rule = worker.index(); rule < Dispatcher.RULES.size(); rule += worker.threadCount()) {
            if (incumbent.makespan() <= bound || !dispatcher.dispatch(Dispatcher.RULES.get(rule), genes, stop)) {
                return;
            }
            Score reached = incumbent.consider(genes).score();
            if (reached.compareLateness(incumbent.solution().score()) > 0) {
                return;
            }
        }
    }
}
