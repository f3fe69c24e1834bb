package dev.replan.model.shop;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A weekly shift in plant time. One whose {@code to} is not after its {@code from} ends the next day.
 *
 * @param days the days on which it begins
 */
public record Shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
    public Shift {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }
}
