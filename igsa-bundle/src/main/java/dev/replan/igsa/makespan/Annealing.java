package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.StopRule;

/** A cooling Metropolis walk over random critical moves, judged by their estimates. It shakes a good plan loose. */
final class Annealing {
    private static final int TRIALS_PER_ITERATION = 16;
    private static final int TRIALS_PER_STAGE = 256;
    private static final double HEAT = 0.3;
    private static final double COOLING = 0.2;

    private final Graph graph;
    private final RandomSource random;
    private final boolean verify;
    private final CriticalPath path;
    private final MoveChoice choice;
    private final BlockMoves blockMoves;
    private final MachineMoves machineMoves;

    Annealing(Graph graph, RandomSource random, Settings settings) {
        this.graph = graph;
        this.random = random;
        verify = settings.verify();
        path = new CriticalPath(graph, random);
        choice = new MoveChoice(new TabuMemory(graph, random), random);
        blockMoves = new BlockMoves(graph, path, choice);
        machineMoves = new MachineMoves(graph, path, choice);
    }

    /** Walks for about as long as so many tabu moves take, starting the cooler the less of the budget is left. */
    void walk(int iterations, StopRule stop) {
        path.trace();
        double meanTime = 0;
        for (int at = path.first; at < path.tasks.length; at++) {
            meanTime += (double) path.time[at] / (path.tasks.length - path.first);
        }
        double temperature = HEAT * meanTime * (1 - stop.progress() / 2);
        int stages = 1 + iterations / (TRIALS_PER_STAGE / TRIALS_PER_ITERATION);
        double cooling = StrictMath.pow(COOLING, 1.0 / stages);
        for (int stage = 0; stage < stages && !stop.reached(); stage++) {
            for (int trial = 0; trial < TRIALS_PER_STAGE; trial++) {
                tryMove(temperature);
            }
            temperature *= cooling;
            stop.count(TRIALS_PER_STAGE / TRIALS_PER_ITERATION);
        }
    }

    private void tryMove(double temperature) {
        choice.begin(Integer.MAX_VALUE);
        offerRandomMove();
        if (choice.isEmpty()) {
            return;
        }
        int loss = choice.limit - graph.length();
        if (loss <= 0 || random.nextDouble() < Math.exp(-loss / temperature)) {
            graph.move(choice.option, choice.place);
            if (verify) {
                GraphAudit.verify(graph);
            }
            path.trace();
        }
    }

    private void offerRandomMove() {
        int at = path.first + random.nextInt(path.tasks.length - path.first);
        int task = path.tasks[at];
        int firstOption = graph.shop.optionStart[task];
        int option = firstOption + random.nextInt(graph.shop.optionStart[task + 1] - firstOption);
        if (option != graph.sequences.option[task]) {
            machineMoves.offer(at, option);
            return;
        }
        int blockEnd = random.nextBoolean() ? path.blockEnd(at) : path.blockStart(at);
        if (blockEnd != at) {
            boolean outwards = random.nextBoolean();
            blockMoves.offer(outwards ? at : blockEnd, outwards ? blockEnd : at);
        }
    }
}
