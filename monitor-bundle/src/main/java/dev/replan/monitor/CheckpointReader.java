package dev.replan.monitor;

import dev.replan.api.format.StoredJson;
import dev.replan.api.monitor.Flag;
import dev.replan.model.InputException;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads what {@link CheckpointWriter} wrote. */
final class CheckpointReader {
    private final Source in;
    private final Map<Assignment, Run> runs = new HashMap<>();

    private CheckpointReader(Source in) {
        this.in = in;
    }

    static Books read(byte[] checkpoint, StoredJson json) {
        try {
            Source whole = new Source(checkpoint);
            long format = whole.number();
            if (format != CheckpointWriter.FORMAT) {
                throw new InputException(
                        "checkpoint",
                        "its format is " + format + ", and this release reads " + CheckpointWriter.FORMAT
                                + "; run the release that wrote it, or restore a backup");
            }
            Shop shop = json.decodeShop(Source.uncompressed(whole.bytes()).text());
            return new CheckpointReader(Source.uncompressed(whole.bytes())).books(shop);
        } catch (IOException | BufferUnderflowException e) {
            InputException damaged = new InputException("checkpoint", "it is damaged; restore a backup");
            damaged.initCause(e);
            throw damaged;
        }
    }

    private Books books(Shop shop) {
        Books books = new Books(shop);
        shop.orders().forEach(order -> books.putOrder(order(order)));
        shop.machines().forEach(machine -> books.machines.put(machine.id(), machine()));
        in.list(this::pin).forEach(entry -> books.pins.put(entry.task(), entry));
        in.list(this::experience).forEach(entry -> books.experience.put(entry.getKey(), entry.getValue()));
        marks(books.marks());
        return books;
    }

    private OrderTrack order(Order order) {
        return new OrderTrack(order, in.number(), in.number(), in.optionalNumber(), in.list(() -> {
            Run run = new Run(row(), in.truth(), Run.Ending.valueOf(in.name()));
            runs.put(run.row(), run);
            return run;
        }));
    }

    private MachineTrack machine() {
        return new MachineTrack(
                in.list(() -> Objects.requireNonNull(runs.get(row()))),
                new Failures(
                        in.list(() -> new Failures.Signal(in.number(), in.truth(), in.number(), in.list(in::name)))),
                in.truth(),
                in.number(),
                in.name());
    }

    private PinEntry pin() {
        TaskKey task = task();
        return new PinEntry(
                task,
                in.number(),
                in.number(),
                in.optional(() -> new Pin(task, in.optional(in::name), in.optionalNumber())));
    }

    private Map.Entry<Experience.Key, Experience> experience() {
        return Map.entry(
                new Experience.Key(in.name(), in.name()),
                new Experience(in.decimal(), in.decimal(), in.number(), in.decimal()));
    }

    private void marks(Marks marks) {
        marks.now = in.number();
        marks.countedFrom = in.number();
        marks.sequence = in.number();
        marks.correcting = in.truth();
        marks.disturbed = in.truth();
        marks.agenda = new Agenda(in.optional(this::plan).orElse(null), BitSet.valueOf(in.bytes()));
        marks.triggers = Set.copyOf(in.list(() -> Trigger.valueOf(in.name())));
        marks.flags = in.list(this::flag);
        marks.drift = in.list(this::flag);
        marks.retired = in.list(in::name);
    }

    private Plan plan() {
        return new Plan(in.list(this::row), in.list(() -> new Blocked(task(), in.optionalDecimal(), in.name())));
    }

    private Flag flag() {
        return new Flag(in.number(), in.name(), in.name());
    }

    private Assignment row() {
        Assignment.Builder row = Assignment.builder(task(), in.name())
                .setupStart(in.number())
                .start(in.number())
                .end(in.number())
                .share(in.decimal())
                .reported(in.truth());
        in.optionalDecimal().ifPresent(row::quantity);
        return row.build();
    }

    private TaskKey task() {
        return new TaskKey(in.name(), in.name(), (int) in.number());
    }
}
