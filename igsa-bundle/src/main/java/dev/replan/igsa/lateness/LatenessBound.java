package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;

/** Lower bounds on the urgent lateness and on the tardiness of an instance's plans, in weighted seconds. */
public final class LatenessBound {
    private final Instance instance;
    /** When each order could be complete if it had the shop to itself. */
    private final long[] earliest;

    public LatenessBound(Instance instance) {
        this.instance = instance;
        earliest = instance.leastCompletion.clone();
        long[] end = new long[instance.taskCount];
        for (int task = 0; task < instance.taskCount; task++) {
            long ready = Math.max(instance.release[task], instance.pinnedStart[task]);
            for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
                ready = Math.max(ready, end[instance.predecessors[link]]);
            }
            end[task] = Long.MAX_VALUE;
            for (int option = instance.optionStart[task]; option < instance.optionStart[task + 1]; option++) {
                int machine = instance.optionMachine[option];
                long start = instance.calendar[machine].start(
                        instance.machineReady[machine], instance.optionFixture[option], ready);
                end[task] = Math.min(end[task], instance.calendar[machine].advance(start, instance.optionTime[option]));
            }
            earliest[instance.order[task]] = Math.max(earliest[instance.order[task]], end[task]);
        }
    }

    /** The lateness that is left when no order waits for another. A plan that reaches it has each order at its best. */
    double unhindered(boolean urgent) {
        double sum = 0;
        for (int order = 0; order < instance.orderCount; order++) {
            if (instance.urgent[order] == urgent) {
                sum += instance.weight[order] * Math.max(0, earliest[order] - instance.due[order]);
            }
        }
        return sum;
    }

    /** The bound for the urgent orders, or for the others: the unhindered lateness and what queueing must add. */
    public double of(boolean urgent) {
        long[] due = new long[instance.orderCount];
        for (int order = 0; order < due.length; order++) {
            due[order] =
                    instance.urgent[order] == urgent ? Math.max(instance.due[order], earliest[order]) : Instance.NEVER;
        }
        return unhindered(urgent) + new QueueBound(instance, due).value();
    }
}
