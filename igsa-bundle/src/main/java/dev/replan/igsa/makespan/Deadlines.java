package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Timetable;

/**
 * What a shorter plan must keep: every pin, and every order done by its due date or, if it is late, no later than in
 * the best plan. The graph turns a deadline into a tail of {@code target - deadline}, so that a plan meets the target
 * and all deadlines exactly when its longest path is within the target.
 */
final class Deadlines {
    final boolean exist;

    private final TickShop shop;
    private final int[] byOrder;

    Deadlines(TickShop shop) {
        this.shop = shop;
        Instance instance = shop.instance;
        exist = instance.hasDueDates || instance.hasPins;
        byOrder = new int[instance.orderCount];
    }

    /** Takes the deadlines from a new best plan. */
    void keep(Timetable best) {
        Instance instance = shop.instance;
        for (int order = 0; order < byOrder.length; order++) {
            boolean matters = instance.weight[order] > 0;
            byOrder[order] = shop.scale.instant(
                    matters ? Math.max(instance.due[order], best.completion[order]) : Instance.NEVER);
        }
    }

    /** The last tick at which a task may end in the given option. */
    int of(int task, int option) {
        int deadline = byOrder[shop.instance.order[task]];
        return shop.isPinned(task)
                ? Math.min(
                        deadline,
                        shop.end(shop.optionMachine[option], 0, 0, shop.release[task], shop.optionTime[option]))
                : deadline;
    }
}
