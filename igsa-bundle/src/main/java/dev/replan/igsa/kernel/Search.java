package dev.replan.igsa.kernel;

/** A search, or one phase of one. Every thread calls it with a worker of its own. */
@FunctionalInterface
public interface Search {
    /**
     * Improves a plan until the stop rule is reached or nothing more can be gained, offering better plans to the worker
     * on the way.
     *
     * @param start a valid plan
     * @return the best plan that this thread knows, never worse than the start
     */
    Solution improve(Worker worker, Solution start, StopRule stop);
}
