package dev.replan.monitor;

import dev.replan.api.monitor.Flag;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of a floor's state that is not kept by order or machine. Every value in it is immutable. */
final class Marks {
    long now;

    /** The instant from which utilisation is counted. */
    long countedFrom;

    /** Numbers orders and pins as they come, so that they are listed in that order. */
    long sequence;

    long operations;
    boolean correcting;

    /** Whether an event came after the plan in force, so that its rows may no longer be possible. */
    boolean disturbed;

    Agenda agenda = Agenda.NONE;
    Set<Trigger> triggers = Set.of();
    List<Flag> flags = List.of();
    List<Flag> drift = List.of();

    /** The ids of the orders that were retired last, oldest first. */
    List<String> retired = List.of();

    /** The shop with its present orders; null until it is asked for after they change. */
    @Nullable
    Shop shop;

    Marks copy() {
        Marks copy = new Marks();
        copy.now = now;
        copy.countedFrom = countedFrom;
        copy.sequence = sequence;
        copy.operations = operations;
        copy.correcting = correcting;
        copy.disturbed = disturbed;
        copy.agenda = agenda;
        copy.triggers = triggers;
        copy.flags = flags;
        copy.drift = drift;
        copy.retired = retired;
        copy.shop = shop;
        return copy;
    }
}
