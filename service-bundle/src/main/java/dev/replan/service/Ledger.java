package dev.replan.service;

import dev.replan.api.format.StoredJson;
import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.store.Batch;
import dev.replan.api.store.StoredEvent;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Plan;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A shop's working state, and what of it is not yet stored. Only the shop's writer touches it. Every revision goes to
 * the store with a checkpoint, so a restart folds in only the events that came after the last one.
 */
final class Ledger {
    private final EngineOptions options;
    private final StoredJson json;
    private final ShopTime time;
    private Floor floor;
    private Published latest;
    private long lastEvent;
    private Causes unanswered;
    private long lastTick;
    private ShopSettings settings;
    private Policy policy;
    private @Nullable Owed owed;
    private Batch batch = new Batch();
    private boolean checkpointDue;
    private long upheavals;

    Ledger(Services services, Floor floor, Checkpoint checkpoint, Plan plan) {
        this.floor = floor;
        options = services.options();
        json = services.json();
        latest = Published.of(checkpoint.summary(), checkpoint.summary().with(plan), floor);
        time = new ShopTime(options, latest.snapshot().shop().clock());
        lastEvent = checkpoint.lastEvent();
        unanswered = checkpoint.unanswered();
        lastTick = checkpoint.lastTick();
        settings = checkpoint.settings();
        policy = settings.policy(options.defaults());
        owed = checkpoint.owed();
        floor.applyCorrections(policy.learn());
    }

    Floor floor() {
        return floor;
    }

    ShopTime time() {
        return time;
    }

    /** Returns the newest revision, which may not be stored yet. */
    Published latest() {
        return latest;
    }

    long lastEvent() {
        return lastEvent;
    }

    /** Counts what makes a quote void: any event but a routine report, and any plan but a right-shift. */
    long upheavals() {
        return upheavals;
    }

    long lastTick() {
        return lastTick;
    }

    boolean hasUnanswered() {
        return unanswered.count() > 0;
    }

    ShopSettings settings() {
        return settings;
    }

    Policy policy() {
        return policy;
    }

    Optional<Owed> owed() {
        return Optional.ofNullable(owed);
    }

    /** Moves the floor to the present instant, and returns it. */
    long catchUp() {
        long now = time.now(floor.now());
        if (now > floor.now()) {
            floor.advanceTo(now);
        }
        return now;
    }

    /** Logs events, and takes the floor into which they have been folded. */
    void log(List<Event> events, long received, Floor folded) {
        long first = lastEvent + 1;
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            batch.add(new StoredEvent(first + i, event.id(), json.encode(event), first, received));
        }
        floor = folded;
        count(events);
    }

    /** Takes note of events that are in the log and in the floor. */
    void count(List<Event> events) {
        unanswered = unanswered.and(events, lastEvent + 1);
        lastEvent += events.size();
        upheavals += events.stream().filter(event -> !isRoutine(event)).count();
        if (events.stream().anyMatch(SystemEvent.Tick.class::isInstance)) {
            lastTick = floor.now();
        }
    }

    private static boolean isRoutine(Event event) {
        return event instanceof SystemEvent
                || event instanceof TaskEvent.Started
                || event instanceof TaskEvent.Completed
                || (event instanceof MachineEvent.Status status
                        && status.on()
                        && status.state() != MachineState.FAILED);
    }

    /** Makes a valid answer to the floor the next revision. */
    void publish(Revision revision) {
        Summary before = latest.summary();
        // A full plan answers the same events as the right-shift plan before it.
        Causes causes = hasUnanswered() ? unanswered : new Causes(before.eventCount(), before.causes());
        Summary summary = Summary.of(before.number() + 1, options.time().instant(), lastEvent, causes, revision);
        floor.adopt(revision.plan());
        upheavals += revision.strategy().equals(RightShift.NAME) ? 0 : 1;
        latest = Published.of(summary, revision, floor);
        unanswered = Causes.NONE;
        batch.add(StoredForms.revision(summary, json.encode(revision.plan())));
        checkpointDue = true;
    }

    void owe(@Nullable Owed reschedule) {
        checkpointDue |= !Objects.equals(owed, reschedule);
        owed = reschedule;
    }

    void change(ShopSettings changed) {
        policy = changed.policy(options.defaults());
        settings = changed;
        floor.applyCorrections(policy.learn());
        checkpointDue = true;
    }

    void requestCheckpoint() {
        checkpointDue = true;
    }

    boolean checkpointDue() {
        return checkpointDue;
    }

    /** Returns what the store needs to hold a new shop. */
    Batch firstBatch() {
        checkpointDue = true;
        return takeBatch()
                .add(StoredForms.revision(
                        latest.summary(), json.encode(latest.revision().plan())));
    }

    /** Hands over what is not yet stored. */
    Batch takeBatch() {
        if (checkpointDue) {
            Checkpoint checkpoint = new Checkpoint(latest.summary(), lastEvent, unanswered, lastTick, settings, owed);
            batch.checkpoint(StoredForms.checkpoint(checkpoint, floor.checkpoint()));
            checkpointDue = false;
        }
        Batch taken = batch;
        batch = new Batch();
        return taken;
    }
}
