package dev.replan.igsa.lateness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.igsa.kernel.CalendarBuilder;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceBuilder;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClockSlopesTest {
    private static final int ORDERS = 20;

    @Test
    void anOrderIsDearerTheNearerItEndsToClosedTime() {
        ClockSlopes slopes = ofAQueueOn(
                new CalendarBuilder().open(0, 105).open(1_105, Instance.NEVER).build());

        assertThat(slopes.log(10)).isPositive().isGreaterThan(slopes.log(12));
        assertThat(slopes.log(12)).isGreaterThan(slopes.log(18));
        assertThat(slopes.log(18)).isNegative().isEqualTo(slopes.log(1));
    }

    @Test
    void withoutACalendarAllAreAlike() {
        assertThat(ofAQueueOn(WorkCalendar.ALWAYS_OPEN).log(10)).isZero();
    }

    /** Orders of ten seconds each, one after another on one machine. */
    private static ClockSlopes ofAQueueOn(WorkCalendar calendar) {
        InstanceBuilder builder = new InstanceBuilder();
        int machine = builder.machine(0, 0, calendar);
        for (int order = 0; order < ORDERS; order++) {
            builder.task(builder.order(0, 1, false, 0), 0, 0);
            builder.option(machine, 10, 0);
        }
        Ranking ranking = new Ranking(builder.build(), null);
        Graph graph = new Graph(ranking);
        graph.load(new int[][] {IntStream.range(0, ORDERS).toArray()});
        return new ClockSlopes(graph, new Prices(ranking, graph));
    }
}
