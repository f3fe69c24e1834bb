package dev.replan.formats.json;

import dev.replan.formats.input.Words;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineReport;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import java.io.IOException;

/** Writes the fields of an event. */
final class EventWriter {
    private EventWriter() {}

    static void event(JsonOutput out, Event event) throws IOException {
        out.text("id", event.id());
        out.time("at", (double) event.at());
        out.text("type", event.type());
        if (event instanceof OrderEvent.Arrived arrived) {
            out.object("order", same -> ShopWriter.order(out, arrived.order()));
        } else if (event instanceof OrderEvent.Changed changed) {
            out.object("order", same -> ShopWriter.order(out, changed.order()));
        } else if (event instanceof OrderEvent.Cancelled cancelled) {
            out.text("orderId", cancelled.orderId());
        } else if (event instanceof TaskEvent report) {
            taskEvent(out, report);
        } else if (event instanceof MachineEvent report) {
            machineEvent(out, report);
        } else if (event instanceof SystemEvent.Census census) {
            out.objects("machines", census.machines(), EventWriter::report);
        } else if (event instanceof PinEvent.Pinned pinned) {
            pin(out, pinned.pin());
        } else if (event instanceof PinEvent.Lifted lifted) {
            task(out, lifted.task());
        }
    }

    private static void taskEvent(JsonOutput out, TaskEvent event) throws IOException {
        task(out, event.task());
        out.text("machine", event.machine());
        if (event instanceof TaskEvent.Interrupted interrupted
                && interrupted.share().isPresent()) {
            out.number("share", interrupted.share().getAsDouble());
        }
    }

    private static void machineEvent(JsonOutput out, MachineEvent event) throws IOException {
        out.text("machine", event.machine());
        if (event instanceof MachineEvent.Failed failed) {
            if (failed.until().isPresent()) {
                out.time("until", (double) failed.until().getAsLong());
            }
            if (!failed.faults().isEmpty()) {
                out.texts("faults", failed.faults());
            }
        } else if (event instanceof MachineEvent.Status status) {
            out.flag("on", status.on());
            out.text("state", Words.keyword(status.state()));
        }
    }

    private static void report(JsonOutput out, MachineReport report) throws IOException {
        out.text("machine", report.machine());
        out.flag("on", report.on());
        out.text("state", Words.keyword(report.state()));
        if (report.task().isPresent()) {
            out.object("task", same -> task(out, report.task().orElseThrow()));
        }
    }

    private static void pin(JsonOutput out, Pin pin) throws IOException {
        task(out, pin.task());
        if (pin.machine().isPresent()) {
            out.text("machine", pin.machine().get());
        }
        if (pin.start().isPresent()) {
            out.time("start", (double) pin.start().getAsLong());
        }
    }

    private static void task(JsonOutput out, TaskKey task) throws IOException {
        out.text("orderId", task.order());
        out.text("operationId", task.operation());
        if (task.lot() != TaskKey.WHOLE) {
            out.number("lot", task.lot());
        }
    }
}
