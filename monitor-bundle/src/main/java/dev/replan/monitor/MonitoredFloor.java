package dev.replan.monitor;

import dev.replan.api.monitor.Floor;
import dev.replan.api.monitor.FloorState;
import dev.replan.model.Limits;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands each event to the class that folds it, and takes a whole list back when one is refused. */
final class MonitoredFloor implements Floor {
    private final Books books;
    private final CheckpointWriter checkpoints;

    MonitoredFloor(Books books, CheckpointWriter checkpoints) {
        this.books = books;
        this.checkpoints = checkpoints;
    }

    @Override
    public long now() {
        return books.now();
    }

    @Override
    public void apply(List<Event> events) {
        Set<String> ids = new HashSet<>();
        List<Event> fresh = new ArrayList<>(events);
        fresh.removeIf(event -> !ids.add(event.id()));
        fresh.sort(Comparator.comparingLong(Event::at));
        books.allOrNothing(() -> fresh.forEach(this::fold));
    }

    private void fold(Event event) {
        Occasion occasion = new Occasion(books, event);
        if (event.at() > Limits.HORIZON) {
            throw occasion.refusal("at", "it is beyond the limit of " + Limits.HORIZON_YEARS + " years from the start");
        }
        advanceTo(event.at());
        books.marks().disturbed = true;
        if (event instanceof OrderEvent order) {
            new OrderEvents(books, occasion).fold(order);
        } else if (event instanceof TaskEvent task) {
            new TaskEvents(books, occasion).fold(task);
        } else if (event instanceof MachineEvent machine) {
            new MachineEvents(books, occasion).fold(machine);
        } else if (event instanceof PinEvent pin) {
            new PinEvents(books, occasion).fold(pin);
        } else if (event instanceof SystemEvent.Census census) {
            census.machines().forEach(new Verification(books, occasion)::verify);
        } else if (event instanceof SystemEvent.Tick) {
            books.raise(Trigger.TICK);
        } else {
            throw occasion.refusal("type", "this release does not know \"" + event.type() + "\"");
        }
    }

    @Override
    public void advanceTo(long instant) {
        if (instant > books.now()) {
            new AssumedProgress(books).follow(books.now(), instant);
        }
    }

    @Override
    public void adopt(Plan plan) {
        new Adoption(books).adopt(plan);
    }

    @Override
    public void retire(long endedBefore) {
        new Retirement(books, Math.min(endedBefore, books.now())).run();
    }

    @Override
    public void applyCorrections(boolean on) {
        books.marks().correcting = on;
    }

    @Override
    public Shop shop() {
        return books.shop();
    }

    @Override
    public Snapshot snapshot() {
        return Snapshots.of(books);
    }

    @Override
    public FloorState state() {
        return StateView.of(books);
    }

    @Override
    public byte[] checkpoint() {
        return checkpoints.write(books);
    }

    @Override
    public Floor copy() {
        return new MonitoredFloor(books.copy(), checkpoints);
    }
}
