package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.PLANT;
import static dev.replan.formats.Samples.bytes;
import static dev.replan.formats.Samples.text;
import static dev.replan.formats.Samples.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.format.JsonText;
import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.api.format.StoredJson;
import dev.replan.api.schedule.Revision;
import dev.replan.formats.json.StandardJsonText;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import dev.replan.testkit.RandomShops;
import dev.replan.testkit.Shops;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    private final StoredJson stored = new StandardStoredJson();
    private final JsonText text = new StandardJsonText();

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyShopComesBackEqualFromEveryFormat(int seed) {
        Shop shop = new RandomShops(seed).shop().toBuilder().name("Halle Süd").build();
        assertThat(stored.decodeShop(stored.encode(shop))).isEqualTo(shop);
        shop.orders()
                .forEach(order ->
                        assertThat(stored.decodeOrder(stored.encode(order))).isEqualTo(order));
        for (String name : List.of("shop.json", "shop.xlsx", "shop")) {
            FORMATS.writeShop(shop, folder.resolve(name));
            assertThat(text.shop(FORMATS.readShop(folder.resolve(name))))
                    .as(name)
                    .isEqualTo(text.shop(shop));
        }
    }

    @Test
    void keepsFractionsOfASecondThatTheUnitCannotShow() {
        Operation operation = Operation.builder("O1")
                .modes(List.of(Mode.builder("M1")
                        .time(1)
                        .unitTime(1.0 / 7)
                        .unitPrep(1e-9)
                        .fixture(7)
                        .build()))
                .build();
        Shop shop = Shops.shop(1, Shops.order("J1", operation)).toBuilder()
                .clock(new ShopClock(
                        ShopUnit.HOUR, Optional.of(Instant.parse("2027-10-31T01:30:00Z")), ZoneId.of("Europe/Berlin")))
                .name("n")
                .build();
        assertThat(stored.decodeShop(stored.encode(shop))).isEqualTo(shop);
        FORMATS.writeShop(shop, folder.resolve("shop.xlsx"));
        assertThat(FORMATS.readShop(folder.resolve("shop.xlsx"))).isEqualTo(shop);
    }

    @Test
    void plansAndRevisionsComeBackEqual() {
        Assignment cut = Assignment.builder(new TaskKey("B-40", "turn", 2), "Mill")
                .setupStart(1)
                .start(7)
                .end(1001)
                .share(1.0 / 3)
                .quantity(80)
                .reported(true)
                .build();
        Plan plan = new Plan(
                List.of(cut),
                List.of(new Blocked(new TaskKey("B-40", "inspect", 2), OptionalDouble.of(80), "Bench has failed")));
        Revision revision = Revision.builder(13, "igsa", plan, new Figures(1001, 0.1 + 0.2, 1e15 / 3))
                .sigma(Math.PI)
                .reason("σ 3.14 is above 1.5")
                .millis(0.123456789)
                .change(new Change(3, 1, 77))
                .bound(new Bound(Bound.Figure.URGENT_LATENESS, 0.25))
                .searched(12_345_678_901L)
                .notices(List.of("cut", "long ".repeat(10_000)))
                .build();
        assertThat(stored.decodePlan(stored.encode(plan))).isEqualTo(plan);
        assertThat(stored.decodeRevision(stored.encode(revision))).isEqualTo(revision);
        Revision brief = revision.toBuilder().notices(List.of()).build();
        String shown = text.revision(4, brief, PLANT.clock());
        assertThat(shown)
                .contains(
                        "\"revision\":4", "\"at\":0.216667", "\"sigma\":3.141593", "\"end\":16.683333", "\"moved\":3");
        assertThat(FORMATS.readPlan("", shown.getBytes(UTF_8), PLANT)).isEqualTo(plan);
        Report replay = Report.builder("")
                .section("", "", List.of(new PlanView("", Snapshot.of(PLANT), plan)))
                .revisions(List.of(
                        Revision.builder(0, "given", Plan.EMPTY, new Figures(0, 0, 0))
                                .build(),
                        brief))
                .build();
        assertThat(text("json", replay)).startsWith("{\"revisions\": [");
        assertThat(FORMATS.readPlan("", written("json", replay), PLANT)).isEqualTo(plan);
    }

    @Test
    void theTemplateIsAShop() {
        Shop shop = FORMATS.readShop("template.xlsx", bytes(FORMATS::writeTemplate));
        assertThat(shop.orders()).extracting(Order::id).containsExactly("A-100", "A-101");
        assertThat(shop.orders().get(0).due()).hasValue(32 * 3600);
    }
}
