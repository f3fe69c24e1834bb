package dev.replan.formats.json;

import dev.replan.formats.input.ShopFields;
import dev.replan.formats.input.Words;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.WorkCalendar;
import java.io.IOException;
import java.time.LocalDate;

/** Writes the fields of shops and orders, leaving out those that have their default. */
final class ShopWriter {
    private ShopWriter() {}

    static void shop(JsonOutput out, Shop shop) throws IOException {
        out.number("format", ShopFields.FORMAT);
        if (!shop.name().isEmpty()) {
            out.text("name", shop.name());
        }
        out.text("timeUnit", Words.keyword(shop.clock().unit()));
        out.dateTime("start", 0);
        out.text("timeZone", shop.clock().zone().getId());
        out.text("progress", Words.keyword(shop.progress()));
        if (!shop.calendars().isEmpty()) {
            out.objects("calendars", shop.calendars(), ShopWriter::calendar);
        }
        out.objects("machines", shop.machines(), ShopWriter::machine);
        if (!shop.changeovers().isEmpty()) {
            out.objects("changeovers", shop.changeovers(), ShopWriter::changeover);
        }
        out.objects("orders", shop.orders(), ShopWriter::order);
    }

    static void order(JsonOutput out, Order order) throws IOException {
        out.text("id", order.id());
        if (order.release() != 0) {
            out.time("release", (double) order.release());
        }
        if (order.due().isPresent()) {
            out.time("due", (double) order.due().getAsLong());
        }
        numberUnless(1, out, "weight", order.weight());
        if (order.urgent()) {
            out.flag("urgent", true);
        }
        numberUnless(0, out, "priority", order.priority());
        numberUnless(1, out, "quantity", order.quantity());
        numberUnless(1, out, "maxLots", order.maxLots());
        out.objects("operations", order.operations(), ShopWriter::operation);
    }

    private static void operation(JsonOutput out, Operation operation) throws IOException {
        out.text("id", operation.id());
        if (!operation.family().isEmpty()) {
            out.text("family", operation.family());
        }
        if (operation.after().isPresent()) {
            out.texts("after", operation.after().get());
        }
        numberUnless(0, out, "scrapRate", operation.scrapRate());
        if (operation.preemptible()) {
            out.flag("preemptible", true);
        }
        out.objects("modes", operation.modes(), ShopWriter::mode);
    }

    private static void mode(JsonOutput out, Mode mode) throws IOException {
        out.text("machine", mode.machine());
        out.exactDuration("time", mode.time());
        if (mode.unitTime() != 0) {
            out.exactDuration("unitTime", mode.unitTime());
        }
        if (mode.unitPrep() != 0) {
            out.exactDuration("unitPrep", mode.unitPrep());
        }
        if (mode.fixture() != 0) {
            out.time("fixture", (double) mode.fixture());
        }
    }

    private static void calendar(JsonOutput out, WorkCalendar calendar) throws IOException {
        out.text("id", calendar.id());
        out.objects("weekly", calendar.weekly(), (same, shift) -> {
            out.texts(
                    "days",
                    shift.days().stream().map(day -> day.name().substring(0, 3)).toList());
            out.text("from", shift.from().toString());
            out.text("to", shift.to().toString());
        });
        if (!calendar.closed().isEmpty()) {
            out.texts(
                    "closed",
                    calendar.closed().stream().map(LocalDate::toString).toList());
        }
    }

    private static void machine(JsonOutput out, Machine machine) throws IOException {
        out.text("id", machine.id());
        if (machine.calendar().isPresent()) {
            out.text("calendar", machine.calendar().get());
        }
        if (!machine.down().isEmpty()) {
            out.objects("down", machine.down(), (same, down) -> {
                out.time("from", (double) down.from());
                out.time("to", (double) down.to());
            });
        }
    }

    private static void changeover(JsonOutput out, Changeover changeover) throws IOException {
        if (changeover.machine().isPresent()) {
            out.text("machine", changeover.machine().get());
        }
        out.text("from", changeover.from());
        out.text("to", changeover.to());
        out.time("time", (double) changeover.time());
        numberUnless(0, out, "cost", changeover.cost());
    }

    private static void numberUnless(double usual, JsonOutput out, String name, double value) throws IOException {
        if (value != usual) {
            out.number(name, value);
        }
    }
}
