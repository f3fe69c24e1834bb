package dev.replan.rules;

import dev.replan.api.rule.PriorityRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that wait for one machine. A short list is rated at every choice. What does not fit on it waits in a
 * backlog that is rated only now and then, so that a choice costs the same however long the queue is. A rule that
 * ignores the time and the set-up is still followed exactly.
 */
final class MachineQueue {
    private static final int SHORT_LIST = 24;
    /** Each choice pays for rating this many tasks of the backlog again. */
    private static final int RATINGS_PER_CHOICE = 2;

    private final PriorityRule rule;
    private final BitSet placed;
    private final List<Waiting> shortList = new ArrayList<>();
    private final PriorityQueue<Waiting> backlog = new PriorityQueue<>();
    private int ratingsSaved;

    /** Tasks that turn up in {@code placed} have gone to another machine, and are dropped. */
    MachineQueue(PriorityRule rule, BitSet placed) {
        this.rule = rule;
        this.placed = placed;
    }

    void add(Waiting waiting, long now) {
        if (shortList.size() < SHORT_LIST) {
            shortList.add(waiting);
        } else {
            defer(waiting, now);
        }
    }

    /** The most pressing task, given the changeover to each family; null when none waits. */
    @Nullable
    Waiting choose(long now, IntToLongFunction changeoverTo) {
        shortList.removeIf(this::isPlaced);
        refill(now);
        if (shortList.isEmpty()) {
            return null;
        }
        Waiting best = shortList.get(0);
        Waiting worst = best;
        for (Waiting waiting : shortList) {
            waiting.rate(rule, now, changeoverTo.applyAsLong(waiting.family));
            best = waiting.compareTo(best) < 0 ? waiting : best;
            worst = waiting.compareTo(worst) > 0 ? waiting : worst;
        }
        if (shortList.size() > SHORT_LIST) {
            shortList.remove(worst);
            defer(worst, now);
        }
        return best;
    }

    private void refill(long now) {
        ratingsSaved += RATINGS_PER_CHOICE;
        if (ratingsSaved >= backlog.size()) {
            ratingsSaved = 0;
            List<Waiting> stale = new ArrayList<>(backlog);
            backlog.clear();
            stale.forEach(waiting -> defer(waiting, now));
        }
        while (shortList.size() <= SHORT_LIST && !backlog.isEmpty()) {
            Waiting next = backlog.remove();
            if (!isPlaced(next)) {
                shortList.add(next);
            }
        }
    }

    private void defer(Waiting waiting, long now) {
        if (!isPlaced(waiting)) {
            waiting.rate(rule, now, 0);
            backlog.add(waiting);
        }
    }

    private boolean isPlaced(Waiting waiting) {
        return placed.get(waiting.index);
    }
}
