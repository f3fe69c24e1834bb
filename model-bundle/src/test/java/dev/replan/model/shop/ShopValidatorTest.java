package dev.replan.model.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.model.Fault;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShopValidatorTest {
    private static final Mode ON_M1 = Mode.builder("M1").time(60).build();

    @Test
    void aShopWithNoOrdersIsFine() {
        assertThat(faults()).isEmpty();
    }

    @Test
    void namesTheOperationsOfACycleAndNoOthers() {
        assertThat(faults(job("J1", step("A", "C"), step("B", "A"), step("C", "B"), step("D", "C"))))
                .containsExactly(
                        "order J1: after forms a cycle: A waits for C waits for B waits for A; remove one of these links");
    }

    @Test
    void reportsEveryFaultAtOnce() {
        Operation misplaced = Operation.builder("O1")
                .modes(List.of(Mode.builder("m1").time(-60).build()))
                .build();
        assertThat(faults(job("J1"), job("J1", Operation.builder("O1").build()), job("J2", misplaced)))
                .containsExactly(
                        "order J1: it has no operations; give it at least one, or remove the order",
                        "order J1: the id \"J1\" is used twice; give each its own",
                        "order J1, operation O1: it has no modes; name at least one machine that can do it",
                        "order J2, operation O1: there is no machine \"m1\"; did you mean \"M1\"?",
                        "order J2, operation O1 on m1: time is -1 min; give a duration from 0 to the limit of 100 years");
    }

    @Test
    void refusesAQuantityWhoseProcessingWouldOverflow() {
        Operation slow = Operation.builder("O1")
                .modes(List.of(Mode.builder("M1").unitTime(3e9).build()))
                .build();
        assertThat(faults(job("J1", slow).toBuilder().quantity(1e9).build()))
                .singleElement()
                .asString()
                .contains("whole quantity", "100 years");
    }

    @Test
    void namesACalendarThatNeverOpensAndItsMachines() {
        Shop shop = Shop.builder()
                .calendars(List.of(new WorkCalendar("never", List.of(), Set.of())))
                .machines(List.of(Machine.builder("M7").calendar("never").build()))
                .build();
        assertThat(ShopValidator.check(shop).get(0).toString()).contains("calendar never", "never opens", "M7");
    }

    private static Operation step(String id, String after) {
        return Operation.builder(id).after(List.of(after)).modes(List.of(ON_M1)).build();
    }

    private static Order job(String id, Operation... operations) {
        return Order.builder(id).operations(List.of(operations)).build();
    }

    private static List<String> faults(Order... orders) {
        Shop shop = Shop.builder()
                .machines(List.of(Machine.builder("M1").build()))
                .orders(List.of(orders))
                .build();
        return ShopValidator.check(shop).stream().map(Fault::toString).toList();
    }
}
