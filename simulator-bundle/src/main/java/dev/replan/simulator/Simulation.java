package dev.replan.simulator;

import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Plays a floor. Each machine takes its work in the order of the plan in force, and starts it as soon as it is set up
 * and has the part, whatever the planned time.
 */
final class Simulation {
    /** Seconds after which a floor that has nothing to do looks at the plan again. */
    private static final long PATIENCE = 60;

    private static final int MOST_REFUSALS_IN_A_ROW = 3;

    private final Link link;
    private final Habits habits;
    private final Reports reports;
    private final List<Workplace> workplaces = new ArrayList<>();
    private final Customers customers;
    private Orders orders;
    private long now;
    private int refusals;

    /** Joins a shop as it stands. */
    Simulation(Link link, Habits habits, String idPrefix) throws InterruptedException {
        this.link = link;
        this.habits = habits;
        reports = new Reports(idPrefix);
        orders = new Orders(link.shop());
        customers = new Customers(orders.shop(), habits, reports);
        join();
    }

    long now() {
        return now;
    }

    /** Plays until it has sent at least so many events, has reached an instant, or has no work left. */
    void run(Pace pace, long mostEvents, long until, Consumer<Event> sent) throws InterruptedException {
        long count = 0;
        while (count < mostEvents && now <= until) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            long next = act();
            List<Event> events = reports.take();
            if (events.isEmpty()) {
                if (next >= Availability.NEVER && !orders.hasWorkLeft()) {
                    return;
                }
                now = pace.reach(now, next >= Availability.NEVER ? now + PATIENCE : next);
            } else if (send(events)) {
                events.forEach(sent);
                count += events.size();
            }
            orders.refresh(link);
        }
    }

    /** Does what is due now, and returns when more will be. Endings are answered before anything starts. */
    private long act() {
        long next = Availability.NEVER;
        for (Workplace workplace : workplaces) {
            workplace.obey(orders.lane(workplace.machine()), now);
            next = Math.min(next, workplace.nextChange());
            workplace.act(now).ifPresent(this::completed);
        }
        if (next <= now) {
            return now;
        }
        for (Workplace workplace : workplaces) {
            next = Math.min(next, workplace.isIdle() ? tryToStart(workplace) : next);
        }
        return next;
    }

    private void completed(TaskKey task) {
        orders.complete(task);
        customers.afterOperation(orders.order(task), orders.isFinished(task.order()), now);
    }

    /** Returns when the machine can start its next row; never, while its part is missing. */
    private long tryToStart(Workplace workplace) {
        Assignment row = orders.lane(workplace.machine()).stream()
                .filter(orders::isToDo)
                .filter(each ->
                        workplaces.stream().noneMatch(other -> other.task().equals(Optional.of(each.task()))))
                .findFirst()
                .filter(first -> orders.hasPart(first.task()))
                .orElse(null);
        if (row == null) {
            return Availability.NEVER;
        }
        Order order = orders.order(row.task());
        Operation operation = orders.operation(row.task());
        long start = workplace.earliestStart(operation, Math.max(now, order.release()));
        if (start == now) {
            workplace.start(row, order, operation, now);
        }
        return start;
    }

    /** Someone else may have changed the shop. The floor then takes the scheduler's word for how things stand. */
    private boolean send(List<Event> events) throws InterruptedException {
        try {
            link.send(events);
            refusals = 0;
            return true;
        } catch (InputException refused) {
            if (++refusals >= MOST_REFUSALS_IN_A_ROW) {
                throw refused;
            }
            orders = new Orders(link.shop());
            join();
            return false;
        }
    }

    private void join() throws InterruptedException {
        orders.refresh(link);
        Link.Standing standing = link.standing();
        now = Math.max(now, standing.now());
        workplaces.clear();
        for (Machine machine : orders.shop().machines()) {
            workplaces.add(join(machine.id(), standing));
        }
    }

    private Workplace join(String machine, Link.Standing standing) {
        boolean assumed = orders.shop().progress() == ProgressMode.ASSUMED;
        List<Assignment> begun = orders.lane(machine).stream()
                .filter(row -> orders.isToDo(row) && (row.reported() || (assumed && row.start() < standing.now())))
                .toList();
        String family = begun.isEmpty()
                ? ""
                : orders.operation(begun.get(begun.size() - 1).task()).family();
        Workplace workplace = new Workplace(machine, orders.shop(), habits, reports, family, now);
        for (Assignment row : begun) {
            if (row.task().equals(standing.running().get(machine))) {
                workplace.resume(row, now);
            } else {
                orders.complete(row.task());
            }
        }
        if (standing.failed().contains(machine)) {
            workplace.repairAt(now + PATIENCE);
        }
        return workplace;
    }
}
