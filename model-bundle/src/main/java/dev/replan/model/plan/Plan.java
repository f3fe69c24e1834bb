package dev.replan.model.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of a shop's work, finished work too: what runs where and when, and what is blocked. */
public final class Plan {
    public static final Plan EMPTY = new Plan(List.of(), List.of());

    private static final Comparator<Assignment> BY_TIME =
            Comparator.comparingLong(Assignment::setupStart).thenComparingLong(Assignment::end);

    private final List<Assignment> rows;
    private final List<Blocked> blocked;
    private volatile @Nullable Map<TaskKey, Assignment> lastRows;
    private volatile @Nullable Map<String, Long> completions;

    /** Rows that take no time and share an instant keep the order in which they are given. */
    public Plan(List<Assignment> rows, List<Blocked> blocked) {
        List<Assignment> sorted = new ArrayList<>(rows);
        sorted.sort(BY_TIME);
        this.rows = List.copyOf(sorted);
        this.blocked = List.copyOf(blocked);
    }

    /** Its rows in order of time, and so each machine's rows in the order in which they run. */
    public List<Assignment> rows() {
        return rows;
    }

    public List<Blocked> blocked() {
        return blocked;
    }

    /** The row of an operation; for one that was cut, its last row. */
    public Optional<Assignment> lastRow(TaskKey task) {
        Map<TaskKey, Assignment> known = lastRows;
        if (known == null) {
            known = new HashMap<>(2 * rows.size());
            for (Assignment row : rows) {
                known.put(row.task(), row);
            }
            lastRows = known;
        }
        return Optional.ofNullable(known.get(task));
    }

    /** The rows of each machine that has any, in the order in which they run. */
    public Map<String, List<Assignment>> byMachine() {
        return rows.stream()
                .collect(Collectors.groupingBy(Assignment::machine, LinkedHashMap::new, Collectors.toList()));
    }

    /** For each order that has a row, when its last row ends. */
    public Map<String, Long> completions() {
        Map<String, Long> known = completions;
        if (known == null) {
            Map<String, Long> ends = new LinkedHashMap<>();
            for (Assignment row : rows) {
                ends.merge(row.task().order(), row.end(), Math::max);
            }
            known = Collections.unmodifiableMap(ends);
            completions = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that && rows.equals(that.rows) && blocked.equals(that.blocked);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, blocked);
    }

    @Override
    public String toString() {
        return blocked.isEmpty() ? rows.toString() : rows + ", blocked " + blocked;
    }
}
