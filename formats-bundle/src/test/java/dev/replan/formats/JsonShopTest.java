package dev.replan.formats;

import static dev.replan.formats.Samples.EXAMPLES;
import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.PLANT;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.faults;
import static dev.replan.formats.Samples.json;
import static dev.replan.formats.Samples.shop;
import static dev.replan.formats.Samples.shopWithOrder;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import dev.replan.model.shop.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonShopTest {
    private static final String ROUTE = "'operations':[{'id':'O1','modes':[{'machine':'M1'}]}]";

    @Test
    void readsEveryFieldWhateverTheOrderOfKeys() {
        Shop shop = shop("""
                {'orders': [{'id': 'J1', 'release': 0.5, 'due': '2027-03-28T06:00', 'weight': 2, 'urgent': true,
                  'priority': 3, 'quantity': 50, 'maxLots': 2, 'operations': [{'id': 'O1', 'family': 'A', 'after': [],
                  'scrapRate': 0.02, 'preemptible': true,
                  'modes': [{'machine': 'M1', 'time': 'PT9M18S', 'unitTime': 1.5, 'unitPrep': 'PT0.5S', 'fixture': 0.155}]}]}],
                 'changeovers': [{'machine': 'M1', 'from': 'A', 'to': 'B', 'time': 2, 'cost': 40}],
                 'machines': [{'id': 'M1', 'calendar': 'n', 'down': [{'from': 1, 'to': '2027-03-27T07:00Z'}]}],
                 'calendars': [{'id': 'n', 'weekly': [{'days': ['MON'], 'from': '22:00', 'to': '24:00'}], 'closed': ['2027-03-29']}],
                 'progress': 'reported', 'timeZone': 'Europe/Berlin', 'start': '2027-03-27T06:00', 'timeUnit': 'hour', 'format': 1}
                """);
        Mode mode = Mode.builder("M1")
                .time(558)
                .unitTime(5400)
                .unitPrep(0.5)
                .fixture(558)
                .build();
        Operation operation = Operation.builder("O1")
                .family("A")
                .after(List.of())
                .scrapRate(0.02)
                .preemptible(true)
                .modes(List.of(mode))
                .build();
        assertThat(shop.orders())
                .containsExactly(Order.builder("J1")
                        .release(1800)
                        .due(23 * 3600)
                        .weight(2)
                        .urgent(true)
                        .priority(3)
                        .quantity(50)
                        .maxLots(2)
                        .operations(List.of(operation))
                        .build());
        assertThat(shop.machines().get(0).down()).containsExactly(new Window(3600, 7200));
        assertThat(shop.changeovers()).containsExactly(new Changeover(Optional.of("M1"), "A", "B", 7200, 40));
        assertThat(shop.calendars())
                .containsExactly(new WorkCalendar(
                        "n",
                        List.of(new Shift(Set.of(DayOfWeek.MONDAY), LocalTime.of(22, 0), LocalTime.MIDNIGHT)),
                        Set.of(LocalDate.of(2027, 3, 29))));
        assertThat(shop.progress()).isEqualTo(ProgressMode.REPORTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'dues':5                   | orders[0].dues (J1)    | did you mean "due"?
            'due':1,'due':2            | orders[0].due (J1)     | given twice, as 1 and as 2; keep one
            'weight':NaN               | orders[0].weight (J1)  | NaN is not a finite number
            'weight':1e999             | orders[0].weight (J1)  | 1e999 is not a finite number
            'weight':-1                | orders[0].weight (J1)  | -1 is out of range
            'quantity':'5'             | orders[0].quantity     | "5" is a number in quotes; remove the quotes
            'quantity':0               | orders[0].quantity     | above 0
            'urgent':'yes'             | orders[0].urgent       | "yes" is not true or false
            'maxLots':1.5              | orders[0].maxLots      | whole number from 1 to 100
            'due':'2027-02-30'         | orders[0].due          | "2027-02-30" is not a date and time that exists
            'due':'03/04/2027'         | orders[0].due          | ambiguous
            'due':'9999-12-31T00:00'   | orders[0].due          | limit of 100 years
            'release':[1]              | orders[0].release      | a list is not a number
            """)
    void namesThePlaceTheValueAndTheRemedy(String fields, String place, String message) {
        assertThat(fault(() -> shopWithOrder(fields + "," + ROUTE)))
                .startsWith("shop.json: line 1, " + place)
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4611686018427387904 | 4611686018427387904 is too long; give a duration from 0 to the limit of 100 years
            -3                  | -3 is negative
            'P1M'               | no fixed length
            'soon'              | "soon" is not a duration
            null                | null would make the operation take no time
            """)
    void refusesDurationsThatAreNone(String time, String message) {
        assertThat(fault(() ->
                        shopWithOrder("'operations':[{'id':'O1','modes':[{'machine':'M1','time':" + time + "}]}]")))
                .contains("modes[0].time (J1/O1)", message);
    }

    @Test
    void namesEmptyPartsButAcceptsAShopWithNoOrders() {
        assertThat(fault(() -> shopWithOrder("'operations':[]"))).contains("order J1", "no operations");
        assertThat(fault(() -> shopWithOrder("'operations':[{'id':'O1','modes':[]}]")))
                .contains("operation O1", "no modes");
        assertThat(fault(() -> shopWithOrder("'operations':[{'id':'O1'}]"))).contains("J1/O1", "\"modes\" is missing");
        assertThat(shop("{'machines':[{'id':'M1'}],'orders':[]}").orders()).isEmpty();
    }

    @Test
    void namesThePartiesToACycleAndToACalendarThatNeverOpens() {
        assertThat(
                        fault(
                                () -> shopWithOrder(
                                        "'operations':[{'id':'cut','after':['weld'],'modes':[{'machine':'M1'}]},{'id':'weld','modes':[{'machine':'M1'}]}]")))
                .contains("shop.json", "J1", "cut waits for weld waits for cut");
        assertThat(
                        fault(
                                () -> shop(
                                        "{'start':'2027-03-24','calendars':[{'id':'never','weekly':[]}],'machines':[{'id':'M7','calendar':'never'}],'orders':[]}")))
                .contains("calendar never", "never opens", "M7");
    }

    @Test
    void reportsAllFaultsAtOnceWithTheirLines() {
        assertThat(faults(() -> shop("""
                        {'timeZone': 'Berlin', 'machines': [{'id': 'M1'}], 'orders': [
                          {'id': 'J1', 'wieght': 2, 'operations': [{'id': 'O1', 'modes': [{'machine': 'M2'}]}]},
                          {'id': 'J2', 'due': '2027-03-24', 'operations': [{'id': 'O1', 'modes': [{'machine': 'M1'}]}]}]}
                        """)))
                .satisfiesExactly(
                        zone -> assertThat(zone).contains("line 1", "Europe/Berlin"),
                        field -> assertThat(field).contains("line 2", "\"weight\""),
                        date -> assertThat(date).contains("line 3", "the shop has no start"),
                        machine -> assertThat(machine).contains("order J1, operation O1", "\"M2\""));
    }

    @Test
    void explainsBrokenSyntaxAndTheWrongKindOfFile() {
        assertThat(fault(() -> shop("{'machines': [\n{'id': 'M1'} {"))).contains("line 2, column", "not valid JSON");
        assertThat(fault(() -> shop("{'machines': ["))).contains("ends too early");
        assertThat(fault(() -> shop("{'machines':[],'orders':[]} {}"))).contains("more follows");
        assertThat(fault(() -> shop("{'format':2,'machines':[],'orders':[]}"))).contains("format", "newer");
        assertThat(fault(() -> shop(" "))).contains("empty");
        assertThat(fault(() -> FORMATS.readShop(EXAMPLES.resolve("workshop/plan.json"))))
                .contains("holds a plan");
        assertThat(fault(() -> FORMATS.readPlan(EXAMPLES.resolve("workshop/shop.json"), PLANT)))
                .contains("holds a shop");
        assertThat(fault(() -> FORMATS.readShop(EXAMPLES.resolve("absent.json"))))
                .contains("absent.json", "no such file");
    }

    @Test
    void acceptsCommentsTrailingCommasAndNumberedIds() {
        assertThat(shop("// exported\n{'machines':[{'id':7},],'orders':[],'name':null}")
                        .machine("7"))
                .isPresent();
    }

    @Test
    void readsAnOrderForAQuote() {
        String order = "{'id':'Q','operations':[{'id':'cut','modes':[{'machine':'Saw','time':2}]}]}";
        assertThat(FORMATS.readOrder("body", json("{'order':" + order + "}"), PLANT))
                .isEqualTo(FORMATS.readOrder("body", json(order), PLANT));
        assertThat(fault(() -> FORMATS.readOrder("body", json(order.replace("Saw", "Sow")), PLANT)))
                .contains("did you mean \"Saw\"?");
    }
}
