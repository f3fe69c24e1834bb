package dev.replan.model.plan;

import dev.replan.model.shop.ShopClock;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A planner's demand that an operation runs on a machine, begins processing at an instant, or both.
 *
 * @param machine the machine it must run on
 * @param start the instant at which its processing must begin
 */
public record Pin(TaskKey task, Optional<String> machine, OptionalLong start) {
    public boolean honouredBy(Assignment row) {
        return machine.orElse(row.machine()).equals(row.machine()) && start.orElse(row.start()) == row.start();
    }

    /** The pin as a message gives it, such as {@code J1/O2 pinned to M3 at 90 min}. */
    public String describe(ShopClock clock) {
        return task + " pinned" + machine.map(id -> " to " + id).orElse("")
                + (start.isPresent() ? " at " + clock.describeInstant(start.getAsLong()) : "");
    }
}
