package dev.replan.monitor;

import dev.replan.api.format.StoredJson;
import dev.replan.api.monitor.Correction;
import dev.replan.api.monitor.Flag;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Shop;
import org.jspecify.annotations.Nullable;

/**
 * Writes the books as bytes: the format's number, then the shop and the rest as two gzip blocks. {@link
 * CheckpointReader} mirrors it method by method. A change here needs a new number, and the reader keeps the old ones.
 */
final class CheckpointWriter {
    static final int FORMAT = 1;

    private final StoredJson json;

    /** Most events leave the orders alone, and they are the larger part. Copies of a floor share this. */
    private volatile @Nullable EncodedShop lastShop;

    private static final class EncodedShop {
        final Shop shop;
        final byte[] bytes;

        EncodedShop(Shop shop, byte[] bytes) {
            this.shop = shop;
            this.bytes = bytes;
        }
    }

    CheckpointWriter(StoredJson json) {
        this.json = json;
    }

    byte[] write(Books books) {
        Shop shop = books.shop();
        EncodedShop encoded = lastShop;
        if (encoded == null || !encoded.shop.equals(shop)) {
            encoded = new EncodedShop(shop, Sink.compressed(out -> out.text(json.encode(shop))));
            lastShop = encoded;
        }
        byte[] rest = Sink.compressed(out -> {
            shop.orders().forEach(order -> order(out, books.orders.get(order.id())));
            shop.machines().forEach(machine -> machine(out, books.machines.get(machine.id())));
            out.list(PinEntry.inOrder(books).toList(), entry -> pin(out, entry));
            out.list(new Learning(books).corrections(), correction -> experience(out, books, correction));
            marks(out, books.marks());
        });
        Sink whole = new Sink();
        whole.number(FORMAT);
        whole.bytes(encoded.bytes);
        whole.bytes(rest);
        return whole.toBytes();
    }

    private static void order(Sink out, OrderTrack track) {
        out.number(track.sequence());
        out.number(track.changedAt());
        out.optional(track.cancelledAt());
        out.list(track.runs(), run -> {
            row(out, run.row());
            out.truth(run.timed());
            out.name(run.ending().name());
        });
    }

    private static void machine(Sink out, MachineTrack track) {
        // Runs are written with their orders. Only their order on the machine is left to tell.
        out.list(track.runs(), run -> row(out, run.row()));
        out.list(track.failures().signals(), signal -> {
            out.number(signal.at());
            out.truth(signal.failed());
            out.number(signal.until());
            out.list(signal.faults(), out::name);
        });
        out.truth(track.on());
        out.number(track.switchedAt());
        out.name(track.retiredFamily());
    }

    private static void pin(Sink out, PinEntry entry) {
        task(out, entry.task());
        out.number(entry.at());
        out.number(entry.sequence());
        out.list(entry.pin().stream().toList(), pin -> {
            out.list(pin.machine().stream().toList(), out::name);
            out.optional(pin.start());
        });
    }

    private static void experience(Sink out, Books books, Correction correction) {
        Experience experience = books.experience.get(new Experience.Key(correction.family(), correction.machine()));
        out.name(correction.family());
        out.name(correction.machine());
        out.decimal(experience.actual());
        out.decimal(experience.given());
        out.number(experience.samples());
        out.decimal(experience.factor());
    }

    private static void marks(Sink out, Marks marks) {
        out.number(marks.now);
        out.number(marks.countedFrom);
        out.number(marks.sequence);
        out.truth(marks.correcting);
        out.truth(marks.disturbed);
        out.list(marks.agenda.plan().stream().toList(), plan -> plan(out, plan));
        out.bytes(marks.agenda.pending().toByteArray());
        out.list(marks.triggers.stream().map(Trigger::name).sorted().toList(), out::name);
        out.list(marks.flags, flag -> flag(out, flag));
        out.list(marks.drift, flag -> flag(out, flag));
        out.list(marks.retired, out::name);
    }

    private static void plan(Sink out, Plan plan) {
        out.list(plan.rows(), row -> row(out, row));
        out.list(plan.blocked(), blocked -> {
            task(out, blocked.task());
            out.optional(blocked.quantity());
            out.name(blocked.reason());
        });
    }

    private static void flag(Sink out, Flag flag) {
        out.number(flag.at());
        out.name(flag.event());
        out.name(flag.message());
    }

    private static void row(Sink out, Assignment row) {
        task(out, row.task());
        out.name(row.machine());
        out.number(row.setupStart());
        out.number(row.start());
        out.number(row.end());
        out.decimal(row.share());
        out.truth(row.reported());
        out.optional(row.quantity());
    }

    private static void task(Sink out, TaskKey task) {
        out.name(task.order());
        out.name(task.operation());
        out.number(task.lot());
    }
}
