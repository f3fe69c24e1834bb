package dev.replan.model.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AvailabilityTest {
    private static final long HOUR = 3600;
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);

    @Test
    void workPausesOverABreak() {
        Availability open = calendar("2027-03-01", shift(EVERY_DAY, 8, 12), shift(EVERY_DAY, 13, 17));
        assertThat(open.endOf(11 * HOUR, 3 * HOUR)).isEqualTo(15 * HOUR);
    }

    @Test
    void workReleasedOnASaturdayRunsFromMondayToFriday() {
        Availability open = calendar("2027-03-06", shift(WEEKDAYS, 8, 16));
        long start = open.earliestStart(0, 0, 0);
        assertThat(start).isEqualTo((48 + 8) * HOUR);
        assertThat(open.endOf(start, 40 * HOUR)).isEqualTo((6 * 24 + 16) * HOUR);
    }

    @Test
    void theNightOnWhichClocksGoForwardIsAnHourShort() {
        Availability open = calendar("2027-03-27", shift(EVERY_DAY, 22, 6));
        assertThat(open.working(12 * HOUR, 36 * HOUR)).isEqualTo(7 * HOUR);
    }

    @Test
    void aSetUpThatEndsWithTheShiftLeavesProcessingToTheNextOne() {
        Availability open = calendar("2027-03-01", shift(EVERY_DAY, 8, 16));
        long start = open.earliestStart(15 * HOUR, HOUR, 0);
        assertThat(start).isEqualTo(32 * HOUR);
        assertThat(open.setupStart(start, HOUR)).isEqualTo(15 * HOUR);
    }

    @Test
    void aCalendarThatNeverClosesTimesWorkAsNoCalendarDoes() {
        Availability open = calendar("2027-03-01", shift(EVERY_DAY, 0, 0));
        assertThat(open.endOf(5, 9000 * HOUR)).isEqualTo(5 + 9000 * HOUR);
        assertThat(open.closedBetween(0, 9000 * HOUR)).isEmpty();
    }

    @Test
    void aFailureWithNoEstimateNeverEnds() {
        Availability open = Availability.ALWAYS.without(List.of(new Window(10, Availability.NEVER)));
        assertThat(open.downIndefinitely()).isTrue();
        assertThat(open.nextOpen(10)).isEqualTo(Availability.NEVER);
        assertThat(open.working(0, 100)).isEqualTo(10);
    }

    @Test
    void agreesWithCountingSecondBySecond() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Window> closed = random.longs(random.nextInt(6), 0, 80)
                    .mapToObj(from -> new Window(from, from + from % 13))
                    .toList();
            Availability open = Availability.ALWAYS.without(closed);
            long worked = 0;
            for (long second = 0; second < 100; second++) {
                long instant = second;
                assertThat(open.workedBy(second)).isEqualTo(worked);
                if (closed.stream().noneMatch(window -> window.from() <= instant && instant < window.to())) {
                    assertThat(open.startAt(worked++)).isEqualTo(second);
                    assertThat(open.endAt(worked)).isEqualTo(second + 1);
                }
            }
        }
    }

    private static Shift shift(Set<DayOfWeek> days, int from, int to) {
        return new Shift(days, LocalTime.of(from, 0), LocalTime.of(to, 0));
    }

    private static Availability calendar(String firstDay, Shift... shifts) {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        Instant start = LocalDate.parse(firstDay).atStartOfDay(berlin).toInstant();
        return new Availability(
                new WorkCalendar("c", List.of(shifts), Set.of()),
                new ShopClock(ShopUnit.HOUR, Optional.of(start), berlin),
                List.of());
    }
}
