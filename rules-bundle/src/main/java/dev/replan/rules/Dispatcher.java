package dev.replan.rules;

import dev.replan.api.rule.PriorityRule;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Station;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Order;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Plays the shop forward in time. Whenever a machine is free, the rule picks one of the tasks that wait for it, and
 * that task goes to whichever of its machines suits it best.
 */
final class Dispatcher {
    private final Problem problem;
    private final Timetable table;
    private final Workload workload;
    private final List<MachineQueue> queues;
    private final PriorityQueue<Moment> moments = new PriorityQueue<>();
    private final BitSet placed = new BitSet();
    private final int[] unplacedPredecessors;
    private final long[] freeAt;
    private final int[] family;

    /** A task's part becomes ready or a machine chooses. At one instant, all parts arrive before any machine chooses. */
    private record Moment(long at, boolean isChoice, int index) implements Comparable<Moment> {
        @Override
        public int compareTo(Moment other) {
            if (at != other.at) {
                return Long.compare(at, other.at);
            }
            return isChoice == other.isChoice
                    ? Integer.compare(index, other.index)
                    : Boolean.compare(isChoice, other.isChoice);
        }
    }

    private Dispatcher(Problem problem, PriorityRule rule, Timetable table, Workload workload) {
        this.problem = problem;
        this.table = table;
        this.workload = workload;
        List<Station> stations = problem.stations();
        queues = Stream.generate(() -> new MachineQueue(rule, placed))
                .limit(stations.size())
                .toList();
        unplacedPredecessors = problem.tasks().stream()
                .mapToInt(task -> task.predecessors().size())
                .toArray();
        freeAt = stations.stream().mapToLong(Station::ready).toArray();
        family = stations.stream().mapToInt(Station::family).toArray();
    }

    /** Dispatches the urgent orders in an empty shop, and then the others around them. */
    static int[][] sequences(Problem problem, PriorityRule rule) {
        Timetable table = new Timetable(problem);
        Workload workload = new Workload(problem);
        new Dispatcher(problem, rule, table, workload).run(true);
        new Dispatcher(problem, rule, table, workload).run(false);
        return table.sequences();
    }

    private void run(boolean urgent) {
        for (Task task : problem.tasks()) {
            if (task.predecessors().isEmpty() && orderOf(task).urgent() == urgent) {
                expect(task);
            }
        }
        for (int machine = 0; machine < freeAt.length; machine++) {
            if (!problem.stations().get(machine).open().downIndefinitely()) {
                occupy(machine, freeAt[machine]);
            }
        }
        while (!moments.isEmpty()) {
            Moment moment = moments.remove();
            if (!moment.isChoice()) {
                arrive(problem.tasks().get(moment.index()), moment.at());
            } else if (freeAt[moment.index()] <= moment.at()) {
                choose(moment.index(), moment.at());
            }
        }
    }

    private void expect(Task task) {
        moments.add(
                new Moment(Math.max(table.partReady(task), task.pinnedStart().orElse(0)), false, task.index()));
    }

    private void occupy(int machine, long until) {
        freeAt[machine] = problem.stations().get(machine).open().nextOpen(until);
        moments.add(new Moment(freeAt[machine], true, machine));
    }

    private void arrive(Task task, long now) {
        for (Option option : task.options()) {
            queues.get(option.machine()).add(new Waiting(task, orderOf(task), option, now, workload), now);
            if (freeAt[option.machine()] <= now) {
                moments.add(new Moment(now, true, option.machine()));
            }
        }
    }

    private void choose(int machine, long now) {
        Waiting chosen = queues.get(machine).choose(now, to -> problem.changeover(machine, family[machine], to));
        if (chosen == null) {
            return;
        }
        Task task = chosen.task();
        Slot slot = bestSlot(task, now);
        table.place(slot);
        placed.set(task.index());
        family[slot.option().machine()] = task.family();
        occupy(slot.option().machine(), slot.end());
        if (slot.option().machine() != machine) {
            moments.add(new Moment(now, true, machine));
        }
        for (int later : problem.successors(task.index())) {
            if (--unplacedPredecessors[later] == 0) {
                expect(problem.tasks().get(later));
            }
        }
    }

    /** The slot that ends soonest, counting the machine time that it takes from other work as a delay too. */
    private Slot bestSlot(Task task, long now) {
        Slot best = slotOn(task, task.options().get(0), now);
        for (Option option : task.options().subList(1, task.options().size())) {
            Slot slot = slotOn(task, option, now);
            best = burden(slot) < burden(best) ? slot : best;
        }
        return best;
    }

    private Slot slotOn(Task task, Option option, long now) {
        return table.fit(task, option, Math.max(now, freeAt[option.machine()]));
    }

    private static long burden(Slot slot) {
        return slot.end() + slot.setup() + slot.option().processing();
    }

    private Order orderOf(Task task) {
        return problem.jobs().get(task.job()).order();
    }
}
