package dev.replan.service;

import org.jspecify.annotations.Nullable;

/**
 * What a restart needs besides the floor. The components are the stored format.
 *
 * @param summary the revision in force
 * @param lastEvent the sequence of the last event that is folded into the floor
 * @param unanswered the events folded in since that revision
 * @param lastTick the instant of the last periodic reschedule
 */
record Checkpoint(
        Summary summary,
        long lastEvent,
        Causes unanswered,
        long lastTick,
        ShopSettings settings,
        @Nullable Owed owed) {}
