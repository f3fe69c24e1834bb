package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.StopRule;

/** Makes the most promising allowed move on a critical path, again and again, and remembers the best plan passed. */
final class TabuSearch {
    /** The most that added work is made to count against a move, in quarters. */
    static final int MOST_THRIFT = 4;

    /** About this many task updates pass between two looks at the clock. */
    private static final int WORK_BETWEEN_CHECKS = 20_000;

    private final Graph graph;
    private final Settings settings;
    private final CriticalPath path;
    private final TabuMemory memory;
    private final MoveChoice choice;
    private final BlockMoves blockMoves;
    private final MachineMoves machineMoves;

    TabuSearch(Graph graph, RandomSource random, Settings settings) {
        this.graph = graph;
        this.settings = settings;
        path = new CriticalPath(graph, random);
        memory = new TabuMemory(graph, random);
        choice = new MoveChoice(memory, random);
        blockMoves = new BlockMoves(graph, path, choice);
        machineMoves = new MachineMoves(graph, path, choice);
    }

    /**
     * Searches from the plan in the graph until it has not improved for a number of moves.
     *
     * @param best receives the genes, within the focus, of the best plan
     * @param bound a length at which to stop
     * @return the best plan's length
     */
    int run(int[] best, int patience, int bound, StopRule stop) {
        memory.clear();
        int record = keep(best);
        int batch = Math.min(64, 1 + WORK_BETWEEN_CHECKS / graph.focus.size());
        int idle = 0;
        while (idle < patience && record > bound && !stop.reached()) {
            int moves = 0;
            while (moves++ < batch && idle++ < patience) {
                if (!step(record)) {
                    idle = patience;
                } else if (graph.length() < record) {
                    record = keep(best);
                    idle = 0;
                } else if (graph.length() == record) {
                    // Drifting over a plateau gives the next run somewhere new to start.
                    graph.save(best);
                }
            }
            stop.count(moves - 1);
        }
        return record;
    }

    /** Sets how much added work counts against a move to another machine, in quarters. */
    void setThrift(int quarters) {
        machineMoves.thrift = quarters;
    }

    /** Chooses a move, or returns false if there is none. */
    boolean choose(int record) {
        path.trace();
        choice.begin(record);
        blockMoves.offerAll();
        if (graph.shop.isFlexible) {
            machineMoves.offerAll();
        }
        return !choice.isEmpty();
    }

    /** Makes one move, or returns false if there is none. */
    boolean step(int record) {
        if (!choose(record)) {
            return false;
        }
        if (settings.tabu()) {
            memory.record(choice.option, choice.place, path.tasks.length - path.first);
        }
        graph.move(choice.option, choice.place);
        if (settings.verify()) {
            GraphAudit.verify(graph);
        }
        return true;
    }

    private int keep(int[] best) {
        graph.save(best);
        if (graph.length() <= graph.target() && graph.focus.size() == graph.shop.taskCount) {
            graph.aimAt(graph.makespan() - 1);
        }
        return graph.length();
    }
}
