package dev.replan.formats.chart;

import dev.replan.model.shop.ShopClock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Chooses the marks of a time axis: round times of the plant's clock, or round numbers of the shop's unit. */
final class Ticks {
    private static final double SPACING = 56;
    private static final double LEAST_SPACING = 44;
    private static final long DAY = 86_400;
    private static final long[] STEPS = {
        60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY, 14 * DAY
    };
    private static final int[] MONTH_STEPS = {1, 3, 6, 12, 24, 60, 120, 240};
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);

    private Ticks() {}

    /** @param context the day or year, which stands under the first mark in it */
    record Tick(long instant, String label, String context) {}

    static List<Tick> of(TimeScale scale, ShopClock clock) {
        double least = scale.seconds(SPACING);
        if (clock.start().isEmpty()) {
            return numbers(scale, clock, least);
        }
        LocalDate first = clock.dateTime(scale.from()).orElseThrow().toLocalDate();
        for (long step : STEPS) {
            if (step >= least) {
                LocalDateTime origin = (step >= 7 * DAY ? first.with(DayOfWeek.MONDAY) : first).atStartOfDay();
                return dates(
                        scale, clock, Stream.iterate(origin, each -> each.plusSeconds(step)), step < DAY ? TIME : DATE);
            }
        }
        int months = Arrays.stream(MONTH_STEPS)
                .filter(step -> step * 30 * DAY >= least)
                .findFirst()
                .orElse(MONTH_STEPS[MONTH_STEPS.length - 1]);
        return dates(
                scale,
                clock,
                Stream.iterate(first.withDayOfYear(1).atStartOfDay(), each -> each.plusMonths(months)),
                MONTH);
    }

    private static List<Tick> dates(
            TimeScale scale, ShopClock clock, Stream<LocalDateTime> candidates, DateTimeFormatter label) {
        List<Tick> ticks = new ArrayList<>();
        String lastContext = "";
        for (Iterator<LocalDateTime> times = candidates.iterator(); ; ) {
            LocalDateTime local = times.next();
            ZonedDateTime moment = local.atZone(clock.zone());
            long instant = clock.instant(moment.toInstant());
            if (instant > scale.to()) {
                return ticks;
            }
            boolean skippedBySummerTime =
                    label == TIME && !moment.toLocalDateTime().equals(local);
            boolean crowded = !ticks.isEmpty()
                    && scale.x(instant) - scale.x(ticks.get(ticks.size() - 1).instant()) < LEAST_SPACING;
            if (instant >= scale.from()
                    && !skippedBySummerTime
                    && !crowded
                    && (label != TIME || !scale.isFolded(instant))) {
                String context = label == TIME ? WEEKDAY.format(moment) : String.valueOf(moment.getYear());
                ticks.add(new Tick(instant, label.format(moment), context.equals(lastContext) ? "" : context));
                lastContext = context;
            }
        }
    }

    private static List<Tick> numbers(TimeScale scale, ShopClock clock, double least) {
        double units = least / clock.unit().seconds();
        double power = Math.pow(10, Math.floor(Math.log10(units)));
        double round = power * (units <= power ? 1 : units <= 2 * power ? 2 : units <= 5 * power ? 5 : 10);
        long step = Math.max(1, Math.round(round * clock.unit().seconds()));
        List<Tick> ticks = new ArrayList<>();
        for (long instant = -Math.floorDiv(-scale.from(), step) * step; instant <= scale.to(); instant += step) {
            ticks.add(new Tick(instant, Wording.number(clock, (double) instant), ""));
        }
        return ticks;
    }
}
