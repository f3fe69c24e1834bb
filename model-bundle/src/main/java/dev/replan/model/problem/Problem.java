package dev.replan.model.problem;

import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a snapshot that can still change (section 2.4.1 of Su et al. 2026), with tasks, machines and families
 * numbered from 0. An answer is a sequence of tasks for each machine, which {@link #time} turns into a plan.
 */
public final class Problem {
    private final Snapshot snapshot;
    private final Plan base;
    private final FixedWork fixed;
    private final List<Task> tasks;
    private final List<Job> jobs;
    private final List<Blocked> blocked;
    private final List<List<Integer>> successors;

    private Problem(Snapshot snapshot, Plan base, FixedWork fixed, Map<String, Integer> lots) {
        this.snapshot = snapshot;
        this.base = base;
        this.fixed = fixed;
        OpenWork open = new OpenWork(snapshot, fixed, new LotSizes(snapshot, fixed, base, lots));
        tasks = open.tasks();
        jobs = open.jobs();
        blocked = open.blocked();
        successors = successorsOf(tasks);
    }

    /** All work that has not begun, split into lots as the plan in force has it. */
    public static Problem of(Snapshot snapshot) {
        return new Problem(snapshot, snapshot.plan().orElse(Plan.EMPTY), new FixedWork(snapshot, List.of()), Map.of());
    }

    /**
     * What a full reschedule may change in a valid plan. Rows that begin before {@code frozenUntil} are fixed, and so
     * are those that a machine already in set-up waits for, each with all that it comes after.
     */
    public static Problem around(Snapshot snapshot, Plan valid, long frozenUntil) {
        return new Problem(
                snapshot, valid, new FixedWork(snapshot, HeldRows.in(snapshot, valid, frozenUntil)), Map.of());
    }

    /** The same problem with {@linkplain Job#splittable splittable} orders, by id, in so many even lots. */
    public Problem withLots(Map<String, Integer> lots) {
        Map<String, Integer> all = new HashMap<>();
        for (Job job : jobs) {
            if (job.splittable()) {
                all.put(job.order().id(), lots.getOrDefault(job.order().id(), job.lots()));
            }
        }
        return new Problem(snapshot, base, fixed, all);
    }

    /** The same problem with orders split as in a valid answer to it. */
    public Problem withLotsOf(Plan answer) {
        return jobs.stream().anyMatch(Job::splittable) ? new Problem(snapshot, answer, fixed, Map.of()) : this;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The tasks, each after all that it waits for. */
    public List<Task> tasks() {
        return tasks;
    }

    /** The indexes of the tasks that wait for this one. */
    public List<Integer> successors(int task) {
        return successors.get(task);
    }

    public List<Job> jobs() {
        return jobs;
    }

    /** Every machine of the shop, as listed. */
    public List<Station> stations() {
        return fixed.stations();
    }

    /** A machine's place in {@link #stations()}, or -1 when there is none with that id. */
    public int machineIndex(String id) {
        return fixed.machineIndex(id);
    }

    /** The number of family indexes; 1 when the shop has no changeovers. */
    public int familyCount() {
        return fixed.families().size();
    }

    /** Seconds of changeover on a machine. */
    public long changeover(int machine, int fromFamily, int toFamily) {
        return fixed.families().time(machine, fromFamily, toFamily);
    }

    public double changeoverCost(int machine, int fromFamily, int toFamily) {
        return fixed.families().cost(machine, fromFamily, toFamily);
    }

    /** The rows that every answer keeps: begun work, and work that is held. */
    public List<Assignment> fixedRows() {
        return fixed.rows();
    }

    /** The work that cannot be planned. */
    public List<Blocked> blocked() {
        return blocked;
    }

    /** What no answer changes: the end of the fixed rows, and the lateness of the orders that have no task. */
    public Figures settled() {
        Set<String> open = jobs.stream().map(job -> job.order().id()).collect(Collectors.toSet());
        List<Assignment> closed = fixed.rows().stream()
                .filter(row -> !open.contains(row.task().order()))
                .toList();
        Figures late = Figures.of(snapshot, new Plan(closed, List.of()));
        long end = fixed.rows().stream().mapToLong(Assignment::end).max().orElse(0);
        return new Figures(end, late.urgentLateness(), late.tardiness());
    }

    /**
     * The plan in which each machine does its sequence of tasks as early as it can. If that would miss a pin, the
     * pinned tasks and what they wait for stay where they were, and the others are fitted around them.
     *
     * @param sequences for each machine, the indexes of its tasks in running order
     * @throws IllegalArgumentException when a task is missing, doubled or on a wrong machine, or tasks wait in a circle
     */
    public Plan time(int[][] sequences) {
        return new Sequencer(this, base).time(sequences);
    }

    /** The machine sequences of a plan that has this problem's lots. */
    public int[][] sequencesOf(Plan plan) {
        Map<TaskKey, Integer> indexes = new HashMap<>(2 * tasks.size());
        tasks.forEach(task -> indexes.put(task.key(), task.index()));
        List<IntStream.Builder> sequences =
                Stream.generate(IntStream::builder).limit(stations().size()).toList();
        for (Assignment row : snapshot.notBegun(plan)) {
            Integer task = indexes.get(row.task());
            if (task != null) {
                sequences.get(machineIndex(row.machine())).add(task);
            }
        }
        return sequences.stream().map(sequence -> sequence.build().toArray()).toArray(int[][]::new);
    }

    /** Every task, each after all that it waits for, and otherwise as the comparator prefers. */
    public List<Task> inOrderOf(Comparator<Task> preference) {
        int[] waiting = new int[tasks.size()];
        PriorityQueue<Task> ready = new PriorityQueue<>(preference.thenComparingInt(Task::index));
        for (Task task : tasks) {
            waiting[task.index()] = task.predecessors().size();
            if (task.predecessors().isEmpty()) {
                ready.add(task);
            }
        }
        List<Task> sorted = new ArrayList<>(tasks.size());
        while (!ready.isEmpty()) {
            Task task = ready.remove();
            sorted.add(task);
            for (int later : successors(task.index())) {
                if (--waiting[later] == 0) {
                    ready.add(tasks.get(later));
                }
            }
        }
        return sorted;
    }

    /** The indexes of a task and of all that it waits for, directly or not. */
    public BitSet withAncestors(Task task) {
        BitSet found = new BitSet();
        found.set(task.index());
        for (int each = task.index(); each >= 0; each = found.previousSetBit(each - 1)) {
            tasks.get(each).predecessors().forEach(found::set);
        }
        return found;
    }

    private static List<List<Integer>> successorsOf(List<Task> tasks) {
        List<List<Integer>> successors = new ArrayList<>(Collections.nCopies(tasks.size(), List.of()));
        Map<Integer, List<Integer>> forks = new HashMap<>();
        for (Task task : tasks) {
            for (int earlier : task.predecessors()) {
                if (successors.get(earlier).isEmpty()) {
                    successors.set(earlier, List.of(task.index()));
                } else {
                    forks.computeIfAbsent(earlier, fork -> new ArrayList<>(successors.get(fork)))
                            .add(task.index());
                }
            }
        }
        forks.forEach((fork, later) -> successors.set(fork, List.copyOf(later)));
        return successors;
    }
}
