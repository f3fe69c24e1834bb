package dev.replan.model.problem;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Availability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan under construction. Tasks are placed one by one, and a placed task never moves: a task that goes into a gap
 * leaves room for the new set-up of the one after it. For one thread.
 */
public final class Timetable {
    private final Problem problem;
    private final List<List<Slot>> lanes;
    private final @Nullable Slot[] placed;

    public Timetable(Problem problem) {
        this.problem = problem;
        lanes = Stream.<List<Slot>>generate(ArrayList::new)
                .limit(problem.stations().size())
                .toList();
        placed = new Slot[problem.tasks().size()];
    }

    /** Where a task is, once it has been placed. */
    public Optional<Slot> slotOf(int task) {
        return Optional.ofNullable(placed[task]);
    }

    /** When a task's part is ready, going by its release and those of its predecessors that are placed. */
    public long partReady(Task task) {
        long ready = task.release();
        for (int earlier : task.predecessors()) {
            Slot slot = placed[earlier];
            ready = slot == null ? ready : Math.max(ready, slot.end());
        }
        return ready;
    }

    /** The earliest slot after everything on the machine. */
    public Slot atEnd(Task task, Option option, long notBefore) {
        return slotAt(task, option, lanes.get(option.machine()).size(), Math.max(notBefore, partReady(task)));
    }

    /** The earliest slot on the machine, in a gap or at the end. */
    public Slot fit(Task task, Option option, long notBefore) {
        List<Slot> lane = lanes.get(option.machine());
        long ready = Math.max(notBefore, partReady(task));
        int gap = countEndedBy(lane, ready);
        while (gap < lane.size()) {
            Slot next = lane.get(gap);
            long free = gap == 0 ? ready : Math.max(ready, lane.get(gap - 1).end());
            if (next.start() - free >= option.processing()) {
                Slot slot = slotAt(task, option, gap, ready);
                if (leavesRoom(slot, next)) {
                    return slot;
                }
            }
            gap++;
        }
        return slotAt(task, option, gap, ready);
    }

    /** The slot in which a task ends first; on a tie, on the machine listed first. */
    public Slot bestFit(Task task, long notBefore) {
        Slot best = fit(task, task.options().get(0), notBefore);
        for (Option option : task.options().subList(1, task.options().size())) {
            Slot slot = fit(task, option, notBefore);
            best = slot.end() < best.end() ? slot : best;
        }
        return best;
    }

    public void place(Slot slot) {
        if (placed[slot.task().index()] != null) {
            throw new IllegalArgumentException(slot.task() + " is placed twice");
        }
        placed[slot.task().index()] = slot;
        lanes.get(slot.option().machine()).add(slot.position(), slot);
    }

    /** For each machine, the indexes of its tasks in running order. */
    public int[][] sequences() {
        return lanes.stream()
                .map(lane -> lane.stream().mapToInt(slot -> slot.task().index()).toArray())
                .toArray(int[][]::new);
    }

    /** The placed tasks, with the problem's fixed rows and blocked work. */
    public Plan toPlan() {
        List<Assignment> rows = new ArrayList<>(problem.fixedRows());
        for (int machine = 0; machine < lanes.size(); machine++) {
            Station station = problem.stations().get(machine);
            int family = station.family();
            for (Slot slot : lanes.get(machine)) {
                long setupStart = station.open().setupStart(slot.start(), setup(family, slot.task(), slot.option()));
                rows.add(slot.task().row(station.id(), setupStart, slot.start(), slot.end()));
                family = slot.task().family();
            }
        }
        return new Plan(rows, problem.blocked());
    }

    private Slot slotAt(Task task, Option option, int position, long ready) {
        Station station = problem.stations().get(option.machine());
        Slot previous = position == 0 ? null : lanes.get(option.machine()).get(position - 1);
        long setup = setup(previous == null ? station.family() : previous.task().family(), task, option);
        long start = station.open().earliestStart(previous == null ? station.ready() : previous.end(), setup, ready);
        return new Slot(task, option, position, setup, start, station.open().endOf(start, option.processing()));
    }

    private boolean leavesRoom(Slot slot, Slot next) {
        Availability open = problem.stations().get(next.option().machine()).open();
        return slot.end() <= next.start()
                && open.working(slot.end(), next.start()) >= setup(slot.task().family(), next.task(), next.option());
    }

    private long setup(int previousFamily, Task task, Option option) {
        return option.fixture() + problem.changeover(option.machine(), previousFamily, task.family());
    }

    private static int countEndedBy(List<Slot> lane, long instant) {
        int low = 0;
        int high = lane.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lane.get(middle).end() <= instant) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
