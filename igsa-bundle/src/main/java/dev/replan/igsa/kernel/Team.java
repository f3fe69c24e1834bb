package dev.replan.igsa.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs one search on several threads, of which the caller's is the first. A team runs once. */
public final class Team {
    private final int threadCount;
    private final long seed;
    private final Settings settings;
    private final Consumer<Solution> listener;
    private final Solution start;
    private final Solution[] shown;
    private final Solution[] results;
    private final long[] iterations;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Phaser meeting;
    private volatile List<Solution> shownAtMeeting = List.of();
    private volatile boolean finished;
    private Solution offered;

    /** Makes a team whose listener hears of each better plan, from one thread at a time. */
    public Team(int threadCount, long seed, Settings settings, Solution start, Consumer<Solution> listener) {
        this.threadCount = threadCount;
        this.seed = seed;
        this.settings = settings;
        this.listener = listener;
        this.start = start;
        offered = start;
        shown = new Solution[threadCount];
        Arrays.fill(shown, start);
        results = shown.clone();
        iterations = new long[threadCount];
        meeting = new Phaser(threadCount) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                shownAtMeeting = lastShown();
                return false;
            }
        };
    }

    /**
     * Runs the search and returns its best plan, which is also the last that the listener hears of. Under a time budget
     * the first thread to return ends the others, as it has either used the time or proved its plan.
     *
     * @param budget makes a thread's stop rule from the team's own stop signal
     */
    public Solution run(Search search, Function<BooleanSupplier, StopRule> budget) {
        List<Thread> helpers = new ArrayList<>();
        for (int index = 1; index < threadCount; index++) {
            Member member = new Member(index, budget.apply(() -> finished));
            Thread helper = new Thread(() -> member.run(search), "igsa-" + index);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        new Member(0, budget.apply(() -> finished)).run(search);
        helpers.forEach(this::join);
        Throwable cause = failure.get();
        if (cause != null) {
            throw new IllegalStateException("The search failed: " + cause, cause);
        }
        Solution best = start;
        for (Solution result : results) {
            best = result.isBetterThan(best) ? result : best;
        }
        // Which of two equal plans was offered first is a race, so the choice by thread number is offered last.
        listener.accept(best);
        return best;
    }

    /** The iterations of all threads together, once the run has ended. */
    public long iterations() {
        return Arrays.stream(iterations).sum();
    }

    private void join(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
                finished = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void publish(Solution solution) {
        if (solution.isBetterThan(offered)) {
            offered = solution;
            listener.accept(solution);
        }
    }

    private synchronized void show(int index, Solution solution) {
        shown[index] = solution;
    }

    private synchronized List<Solution> lastShown() {
        return List.of(shown);
    }

    private final class Member implements Worker {
        private final int index;
        private final StopRule stop;
        private final RandomSource random;

        Member(int index, StopRule stop) {
            this.index = index;
            this.stop = stop;
            random = new RandomSource(new RandomSource(seed * 1_000_003 + index).nextLong());
        }

        void run(Search search) {
            try {
                results[index] = search.improve(this, start, stop);
                show(index, results[index]);
                if (!stop.countsIterations()) {
                    finished = true;
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                finished = true;
            } finally {
                iterations[index] = stop.iterations();
                meeting.arriveAndDeregister();
            }
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public int threadCount() {
            return threadCount;
        }

        @Override
        public RandomSource random() {
            return random;
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public void offer(Solution solution) {
            publish(solution);
        }

        @Override
        public List<Solution> exchange(Solution solution) {
            show(index, solution);
            if (!stop.countsIterations()) {
                return lastShown();
            }
            meeting.arriveAndAwaitAdvance();
            return shownAtMeeting;
        }
    }
}
