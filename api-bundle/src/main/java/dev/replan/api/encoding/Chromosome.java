package dev.replan.api.encoding;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan in two layers: a sequence of all tasks, each after those it waits for, and for each task the index of one of
 * its {@linkplain Task#options() options}. It is immutable, and every operator keeps it feasible.
 */
public final class Chromosome {
    private final Problem problem;
    private final int[] sequence;
    private final int[] choices;

    private Chromosome(Problem problem, int[] sequence, int[] choices) {
        this.problem = problem;
        this.sequence = sequence;
        this.choices = choices;
    }

    /** Tasks in the preferred order as far as their routes allow, each on the option given for it. */
    public static Chromosome of(Problem problem, Comparator<Task> preference, ToIntFunction<Task> choice) {
        return new Chromosome(
                problem,
                problem.inOrderOf(preference).stream().mapToInt(Task::index).toArray(),
                problem.tasks().stream().mapToInt(choice).toArray());
    }

    /** The order of work and the machines of a valid plan that has the problem's lots. */
    public static Chromosome of(Problem problem, Plan plan) {
        List<Assignment> rows = problem.tasks().stream()
                .map(task -> plan.lastRow(task.key()).orElseThrow())
                .toList();
        Comparator<Assignment> byTime =
                Comparator.comparingLong(Assignment::start).thenComparingLong(Assignment::end);
        return of(
                problem,
                Comparator.comparing(task -> rows.get(task.index()), byTime),
                task -> task.option(problem.machineIndex(rows.get(task.index()).machine()))
                        .map(task.options()::indexOf)
                        .orElse(0));
    }

    /** A random order of work on random machines. */
    public static Chromosome random(Problem problem, RandomGenerator random) {
        double[] drawn = new double[problem.tasks().size()];
        for (Task task : problem.tasks()) {
            for (int earlier : task.predecessors()) {
                drawn[task.index()] = Math.max(drawn[task.index()], drawn[earlier]);
            }
            drawn[task.index()] += random.nextExponential();
        }
        return of(
                problem,
                Comparator.comparingDouble(task -> drawn[task.index()]),
                task -> random.nextInt(task.options().size()));
    }

    /** The number of tasks. */
    public int size() {
        return sequence.length;
    }

    /** The task at a place of the sequence. */
    public Task taskAt(int position) {
        return problem.tasks().get(sequence[position]);
    }

    /** A task's place in the sequence, found by a scan. */
    public int positionOf(Task task) {
        int position = 0;
        while (sequence[position] != task.index()) {
            position++;
        }
        return position;
    }

    /** The index of the option that a task takes. */
    public int choice(Task task) {
        return choices[task.index()];
    }

    /** The option that a task takes. */
    public Option option(Task task) {
        return task.options().get(choice(task));
    }

    /** The same sequence with other options. */
    public Chromosome withChoices(ToIntFunction<Task> choice) {
        int[] chosen = new int[choices.length];
        Arrays.setAll(chosen, task -> choice.applyAsInt(problem.tasks().get(task)));
        return new Chromosome(problem, sequence, chosen);
    }

    /** The same with one task on another of its machines, if it has another. */
    public Chromosome reassign(Task task, RandomGenerator random) {
        int options = task.options().size();
        if (options == 1) {
            return this;
        }
        int[] changed = choices.clone();
        changed[task.index()] = (choice(task) + random.nextInt(1, options)) % options;
        return new Chromosome(problem, sequence, changed);
    }

    /** The same with a task brought forward to a place, together with what it waits for on the way. */
    public Chromosome advance(Task task, int position) {
        BitSet moving = problem.withAncestors(task);
        int[] changed = sequence.clone();
        int next = position;
        int last = positionOf(task);
        for (boolean moved : new boolean[] {true, false}) {
            for (int from = position; from <= last; from++) {
                if (moving.get(sequence[from]) == moved) {
                    changed[next++] = sequence[from];
                }
            }
        }
        return withSequence(changed);
    }

    /**
     * Precedence operation crossover (POX): the tasks of the kept jobs, by index, stay in their places, and the others
     * fill the remaining places in the other parent's order. The machines are this parent's.
     */
    public Chromosome keepJobs(BitSet jobs, Chromosome other) {
        return fillFrom(other, task -> jobs.get(problem.tasks().get(task).job()));
    }

    /** Keeps so many tasks at the head of the sequence, and takes the rest in the other parent's order. */
    public Chromosome keepHead(int length, Chromosome other) {
        BitSet head = new BitSet(sequence.length);
        Arrays.stream(sequence, 0, length).forEach(head::set);
        return fillFrom(other, head::get);
    }

    /** The same with the tasks of lower-numbered groups first. A task's group is not below those it waits for. */
    Chromosome sortedBy(ToLongFunction<Task> group) {
        int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(sequence.length);
        long mostGroup = Long.MAX_VALUE >> positionBits;
        long[] keys = new long[sequence.length];
        Arrays.setAll(keys, at -> Math.min(group.applyAsLong(taskAt(at)), mostGroup) << positionBits | at);
        Arrays.sort(keys);
        int[] sorted = new int[sequence.length];
        Arrays.setAll(sorted, at -> sequence[(int) (keys[at] & ((1L << positionBits) - 1))]);
        return withSequence(sorted);
    }

    /** The same in layers: first the jobs of level 0, then those of level 1 and so on, each in its present order. */
    public Chromosome layered(IntUnaryOperator levelOfJob) {
        return sortedBy(task -> levelOfJob.applyAsInt(task.job()));
    }

    /** For each machine, its tasks in the order of the sequence. */
    int[][] machineSequences() {
        List<IntStream.Builder> lanes = Stream.generate(IntStream::builder)
                .limit(problem.stations().size())
                .toList();
        for (int task : sequence) {
            lanes.get(option(problem.tasks().get(task)).machine()).add(task);
        }
        return lanes.stream().map(lane -> lane.build().toArray()).toArray(int[][]::new);
    }

    private Chromosome fillFrom(Chromosome other, IntPredicate kept) {
        int[] child = sequence.clone();
        int position = 0;
        for (int task : other.sequence) {
            if (!kept.test(task)) {
                while (kept.test(sequence[position])) {
                    position++;
                }
                child[position++] = task;
            }
        }
        return withSequence(child);
    }

    private Chromosome withSequence(int[] changed) {
        return new Chromosome(problem, changed, choices);
    }
}
