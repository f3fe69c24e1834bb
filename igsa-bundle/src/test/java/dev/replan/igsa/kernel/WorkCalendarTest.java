package dev.replan.igsa.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkCalendarTest {
    private final WorkCalendar calendar = new CalendarBuilder()
            .open(10, 15)
            .open(15, 20)
            .open(25, 25)
            .open(30, 40)
            .open(32, 35)
            .open(1_000_000, Instance.NEVER)
            .build();

    @Test
    void mergesWindowsThatTouchOrOverlap() {
        assertThat(calendar.windowCount()).isEqualTo(3);
        assertThat(calendar.closing(0)).isEqualTo(20);
        assertThat(calendar.closing(1)).isEqualTo(40);
        assertThat(new CalendarBuilder().open(0, 5).open(5, 9).build()).isSameAs(WorkCalendar.ALWAYS_OPEN);
    }

    @Test
    void workPausesOverClosedTime() {
        assertThat(calendar.advance(0, 10)).isEqualTo(20);
        assertThat(calendar.advance(18, 3)).isEqualTo(31);
        assertThat(calendar.advance(22, 11)).isEqualTo(1_000_001);
        assertThat(calendar.retreat(31, 3)).isEqualTo(18);
        assertThat(calendar.retreat(500, 10)).isEqualTo(30);
    }

    @Test
    void nothingStartsWhileClosed() {
        assertThat(calendar.nextOpen(3)).isEqualTo(10);
        assertThat(calendar.nextOpen(19)).isEqualTo(19);
        assertThat(calendar.nextOpen(20)).isEqualTo(30);
        assertThat(calendar.start(15, 5, 0)).isEqualTo(30);
        assertThat(calendar.start(15, 2, 33)).isEqualTo(33);
    }
}
