package dev.replan.model.shop;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * When machines are staffed.
 *
 * @param weekly the shifts of every week
 * @param closed the dates on which no shift begins
 */
public record WorkCalendar(String id, List<Shift> weekly, Set<LocalDate> closed) {
    public WorkCalendar {
        weekly = List.copyOf(weekly);
        closed = Collections.unmodifiableSet(new TreeSet<>(closed));
    }

    /** The shifts that begin before {@code horizon}, in order of their start. They may overlap. */
    List<Window> shiftsUntil(long horizon, ShopClock clock) {
        List<Window> shifts = new ArrayList<>();
        LocalDate first = clock.dateTime(0).orElseThrow().toLocalDate().minusDays(1);
        LocalDate last = clock.dateTime(horizon).orElseThrow().toLocalDate();
        for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
            for (Shift shift : weekly) {
                if (shift.days().contains(day.getDayOfWeek()) && !closed.contains(day)) {
                    LocalDate lastDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                    shifts.add(new Window(instant(day, shift.from(), clock), instant(lastDay, shift.to(), clock)));
                }
            }
        }
        shifts.sort(Comparator.comparingLong(Window::from));
        return shifts;
    }

    private static long instant(LocalDate day, LocalTime time, ShopClock clock) {
        return clock.instant(day.atTime(time).atZone(clock.zone()).toInstant());
    }
}
