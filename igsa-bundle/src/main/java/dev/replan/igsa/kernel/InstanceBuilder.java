package dev.replan.igsa.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Collects one {@link Instance}. Add each task after its predecessors, and its options right after it. */
public final class InstanceBuilder {
    final LongStream.Builder machineReady = LongStream.builder();
    final IntStream.Builder machineFamily = IntStream.builder();
    final List<WorkCalendar> calendars = new ArrayList<>();
    final LongStream.Builder due = LongStream.builder();
    final DoubleStream.Builder weight = DoubleStream.builder();
    final BitSet urgent = new BitSet();
    final LongStream.Builder leastCompletion = LongStream.builder();
    final IntStream.Builder order = IntStream.builder();
    final IntStream.Builder family = IntStream.builder();
    final LongStream.Builder release = LongStream.builder();
    final LongStream.Builder pinnedStart = LongStream.builder();
    final IntStream.Builder plannedMachine = IntStream.builder();
    final LongStream.Builder plannedStart = LongStream.builder();
    final IntStream.Builder predecessorStart = IntStream.builder();
    final IntStream.Builder predecessors = IntStream.builder();
    final IntStream.Builder optionStart = IntStream.builder();
    final IntStream.Builder optionMachine = IntStream.builder();
    final LongStream.Builder optionTime = LongStream.builder();
    final LongStream.Builder optionFixture = LongStream.builder();
    Changeovers changeovers = Changeovers.NONE;
    long leastMakespan;
    int linkCount;
    int optionCount;
    private int orderCount;
    private int taskCount;

    /** Adds a machine and returns its index. */
    public int machine(long ready, int lastFamily, WorkCalendar calendar) {
        machineReady.add(ready);
        machineFamily.add(lastFamily);
        calendars.add(calendar);
        return calendars.size() - 1;
    }

    /** Adds an order and returns its index. */
    public int order(long dueDate, double orderWeight, boolean isUrgent, long frozenEnd) {
        due.add(dueDate);
        weight.add(orderWeight);
        urgent.set(orderCount, isUrgent);
        leastCompletion.add(frozenEnd);
        return orderCount++;
    }

    /** Adds a task that is neither pinned nor in the plan in force, and returns its index. */
    public int task(int ofOrder, int ofFamily, long releasedAt, int... after) {
        return task(ofOrder, ofFamily, releasedAt, after, Instance.UNSET, Instance.NONE, Instance.UNSET);
    }

    /** Adds a task and returns its index. */
    public int task(
            int ofOrder, int ofFamily, long releasedAt, int[] after, long pinnedAt, int plannedOn, long plannedAt) {
        order.add(ofOrder);
        family.add(ofFamily);
        release.add(releasedAt);
        pinnedStart.add(pinnedAt);
        plannedMachine.add(plannedOn);
        plannedStart.add(plannedAt);
        optionStart.add(optionCount);
        predecessorStart.add(linkCount);
        for (int predecessor : after) {
            predecessors.add(predecessor);
        }
        linkCount += after.length;
        return taskCount++;
    }

    /** Lets the task added last run on a machine. */
    public InstanceBuilder option(int machine, long time, long fixture) {
        optionMachine.add(machine);
        optionTime.add(time);
        optionFixture.add(fixture);
        optionCount++;
        return this;
    }

    /** Sets the changeovers; without this there are none. */
    public InstanceBuilder changeovers(Changeovers value) {
        changeovers = value;
        return this;
    }

    /** Sets the end of frozen work that belongs to none of the orders added. */
    public InstanceBuilder leastMakespan(long value) {
        leastMakespan = value;
        return this;
    }

    /** Ends the builder's use. */
    public Instance build() {
        return new Instance(this);
    }
}
