package dev.replan.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.format.Report;
import dev.replan.api.schedule.Policy;
import dev.replan.model.InputException;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.WorkCalendar;
import dev.replan.testkit.RandomShops;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults with calendars and time zones that users of other schedulers have reported. */
class CalendarFaultsTest {
    private static final String WEEKDAYS = "['MON', 'TUE', 'WED', 'THU', 'FRI']";
    private static final String EVERY_DAY = "['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN']";

    @Test
    void workPausesOverABreak() {
        Shop shop = oneOperation(
                "2027-03-24T11:00",
                "UTC",
                3,
                shift(WEEKDAYS, "08:00", "12:00") + ", " + shift(WEEKDAYS, "13:00", "17:00"));

        assertThat(startAndEnd(shop)).containsExactly("2027-03-24 11:00", "2027-03-24 15:00");
    }

    @Test
    void workReleasedOnAClosedDayWaitsForMonday() {
        Shop shop = oneOperation("2027-03-06T09:00", "UTC", 40, shift(WEEKDAYS, "08:00", "16:00"));

        assertThat(startAndEnd(shop)).containsExactly("2027-03-08 08:00", "2027-03-12 16:00");
    }

    @Test
    void theNightOfDaylightSavingHoldsSevenHours() {
        String nights = shift(EVERY_DAY, "22:00", "06:00");

        assertThat(startAndEnd(oneOperation("2027-03-27T12:00", "Europe/Berlin", 7, nights)))
                .containsExactly("2027-03-27 22:00", "2027-03-28 06:00");
        assertThat(startAndEnd(oneOperation("2027-03-27T12:00", "Europe/Berlin", 8, nights)))
                .endsWith("2027-03-28 23:00");
    }

    @ParameterizedTest
    @MethodSource("dev.replan.acceptance.Product#strategies")
    void aCalendarThatIsAlwaysOpenChangesNothing(String strategy) {
        Shop random = new RandomShops(11).shop();
        Shift allDay = new Shift(EnumSet.allOf(DayOfWeek.class), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);
        Shop without = random.toBuilder()
                .machines(random.machines().stream()
                        .map(machine -> Machine.builder(machine.id()).build())
                        .toList())
                .build();
        Shop with = random.toBuilder()
                .calendars(List.of(new WorkCalendar("always", List.of(allDay), Set.of())))
                .machines(random.machines().stream()
                        .map(machine ->
                                Machine.builder(machine.id()).calendar("always").build())
                        .toList())
                .build();
        Policy policy = Product.QUICK.toBuilder().strategy(strategy).build();

        assertThat(Product.solve(with, policy).plan())
                .isEqualTo(Product.solve(without, policy).plan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "svg"})
    void outputShowsPlantTime(String format) throws IOException {
        Shop shop = oneOperation("2027-03-24T00:00:00Z", "Asia/Shanghai", 3, shift(WEEKDAYS, "09:00", "17:00"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Product.FORMATS
                .planFormat(format)
                .write(
                        Report.of(
                                Snapshot.of(shop),
                                Product.solve(shop, Product.QUICK).plan()),
                        out);

        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("09:00", "12:00")
                .doesNotContain("01:00", "04:00");
    }

    @Test
    void aCalendarThatNeverOpensIsNamed() {
        assertThatThrownBy(() -> oneOperation("2027-03-24T06:00", "UTC", 1, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("staffed", "M1", "never opens");
    }

    private static String shift(String days, String from, String to) {
        return "{'days': %s, 'from': '%s', 'to': '%s'}".formatted(days, from, to);
    }

    private static Shop oneOperation(String start, String zone, int hours, String shifts) {
        return Product.readShop("""
                {'timeUnit': 'hour', 'start': '%s', 'timeZone': '%s',
                 'calendars': [{'id': 'staffed', 'weekly': [%s]}], 'machines': [{'id': 'M1', 'calendar': 'staffed'}],
                 'orders': [{'id': 'J1', 'operations': [{'id': 'O1', 'modes': [{'machine': 'M1', 'time': %d}]}]}]}
                """.formatted(start, zone, shifts, hours));
    }

    private static List<String> startAndEnd(Shop shop) {
        Assignment only = Product.solve(shop, Product.QUICK).plan().rows().get(0);
        return List.of(shop.clock().describeInstant(only.start()), shop.clock().describeInstant(only.end()));
    }
}
