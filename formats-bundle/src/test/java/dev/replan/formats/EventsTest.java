package dev.replan.formats;

import static dev.replan.formats.Samples.EXAMPLES;
import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.PLANT;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.faults;
import static dev.replan.formats.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.format.StoredJson;
import dev.replan.formats.json.StandardJsonText;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineReport;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final String TICK = "{'id':'t','at':2,'type':'system.tick'}";
    private static final TaskKey TASK = new TaskKey("B-40", "turn", 2);

    private static List<Event> read(String text) {
        return FORMATS.readEvents("events", json(text), PLANT, OptionalLong.empty());
    }

    static Stream<Event> everyKind() {
        Order order = PLANT.orders().get(1);
        return Stream.of(
                new OrderEvent.Arrived("a", 61, order),
                new OrderEvent.Changed("b", 62, order),
                new OrderEvent.Cancelled("c \"quoted\"\n", 63, "B-40"),
                new TaskEvent.Started("d", 64, TASK, "Saw"),
                new TaskEvent.Completed("e", 65, new TaskKey("gone", "O1"), "Saw"),
                new TaskEvent.Interrupted("f", 66, TASK, "Saw", OptionalDouble.of(1.0 / 3)),
                new MachineEvent.Failed("g", 67, "Saw", OptionalLong.of(1001), List.of("belt")),
                new MachineEvent.Failed("h", 67, "Saw", OptionalLong.empty(), List.of()),
                new MachineEvent.Repaired("i", 68, "Saw"),
                new MachineEvent.Status("j", 69, "Saw", false, MachineState.FAILED),
                new SystemEvent.Tick("k", -70),
                new SystemEvent.Census(
                        "l", 71, List.of(new MachineReport("Saw", true, MachineState.PROCESSING, Optional.of(TASK)))),
                new PinEvent.Pinned("m", 72, new Pin(TASK, Optional.of("Mill"), OptionalLong.of(999))),
                new PinEvent.Lifted("n", 73, TASK));
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void comesBackEqualFromBothKindsOfJson(Event event) {
        String line = new StandardJsonText().event(event, PLANT.clock());
        assertThat(line).doesNotContain("\n");
        assertThat(FORMATS.readEvents("", line.getBytes(UTF_8), PLANT, OptionalLong.empty()))
                .containsExactly(event);
        StoredJson stored = new StandardStoredJson();
        assertThat(stored.decodeEvent(stored.encode(event))).isEqualTo(event);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TICK + "\n\n" + TICK + "\r\n",
                "[" + TICK + "," + TICK + "]",
                "{'events':[" + TICK + "," + TICK + "]}"
            })
    void readsLinesListsAndPages(String text) {
        assertThat(read(text)).containsExactly(new SystemEvent.Tick("t", 120), new SystemEvent.Tick("t", 120));
    }

    @Test
    void opensCloudEvents() {
        String envelope =
                "{'specversion':'1.0','id':'c','source':'/mes','traceparent':'x','time':'2027-03-24T05:10:00Z',";
        assertThat(read(envelope + "'type':'com.example.machine.repaired','data':{'machine':'Saw'}}"))
                .containsExactly(new MachineEvent.Repaired("c", 600, "Saw"));
        assertThat(read(envelope + "'type':'floor','data':" + TICK + "}"))
                .containsExactly(new SystemEvent.Tick("c", 120));
        assertThat(read(envelope + "'type':'system.tick'}")).containsExactly(new SystemEvent.Tick("c", 600));
    }

    @Test
    void takesNowOnlyWhereOneIsGiven() {
        String untimed = "{'id':'t','type':'system.tick'}";
        assertThat(FORMATS.readEvents("", json(untimed), PLANT, OptionalLong.of(5)))
                .containsExactly(new SystemEvent.Tick("t", 5));
        assertThat(fault(() -> read(untimed))).contains("\"at\" is missing");
    }

    @Test
    void readsTheTaskOfASnapshotNestedOrNot() {
        String task = "'orderId':'B-40','operationId':'turn','lot':2";
        String start = "{'id':'s','at':1,'type':'system.snapshot','machines':[{'machine':'Saw',";
        assertThat(read(start + task + "}]}"))
                .isEqualTo(read(start + "'on':true,'state':'processing','task':{" + task + "}}]}"));
    }

    @Test
    void reportsEveryBadLine() {
        assertThat(faults(() -> read("""
                        {'id':'1','at':1,'type':'machine.faild','machine':'Saw'}
                        {'id':'2','at':1,'type':'machine.failed','machine':'Mil'}
                        {'id':'3','at':1,'type':'task.interrupted','orderId':'S-8','operationId':'cut','machine':'Saw','share':1.5}
                        {'id':'4','at':1,'type':'order.arrived','order':{'id':'N','operations':[]}}
                        {'id':'5','at':1,'type':'pin.set','orderId':'S-8','operationId':'cut'}
                        {'id':'6','at':
                        """)))
                .satisfiesExactly(
                        type -> assertThat(type).contains("events: line 1", "\"machine.failed\""),
                        machine -> assertThat(machine).contains("line 2", "\"Mill\""),
                        share -> assertThat(share).contains("line 3", "1.5"),
                        order -> assertThat(order).contains("line 4", "order N", "no operations"),
                        pin -> assertThat(pin).contains("line 5", "neither"),
                        end -> assertThat(end).contains("ends too early"));
    }

    @Test
    void readsTheExamples() {
        assertThat(FORMATS.readEvents(EXAMPLES.resolve("plant/events.jsonl"), PLANT))
                .hasSize(4);
        Shop workshop = FORMATS.readShop("shop.json", FORMATS.workshopFile("shop.json"));
        assertThat(FORMATS.readPlan("plan.json", FORMATS.workshopFile("plan.json"), workshop)
                        .rows())
                .hasSize(43);
        assertThat(FORMATS.readEvents("3", FORMATS.workshopFile("scenario-3.jsonl"), workshop, OptionalLong.empty()))
                .isNotEmpty()
                .allMatch(OrderEvent.Arrived.class::isInstance);
    }
}
