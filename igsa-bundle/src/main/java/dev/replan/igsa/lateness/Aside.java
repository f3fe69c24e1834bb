package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.Worker;
import java.util.List;

/** A worker on its own, for a search whose plans belong to another instance than the team's. */
public record Aside(RandomSource random, Settings settings) implements Worker {
    @Override
    public int index() {
        return 0;
    }

    @Override
    public int threadCount() {
        return 1;
    }

    @Override
    public void offer(Solution solution) {
        // The caller takes the search's result instead.
    }

    @Override
    public List<Solution> exchange(Solution solution) {
        return List.of(solution);
    }
}
