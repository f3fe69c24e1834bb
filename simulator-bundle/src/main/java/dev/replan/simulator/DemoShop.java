package dev.replan.simulator;

import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A small machining cell whose operations take about a minute, so that its floor can be watched in real time. */
final class DemoShop {
    static final String ID = "demo-floor";

    /** Its policy: it learns, and finished orders soon leave the board. */
    static final Map<String, String> SETTINGS =
            Map.of("learn", "true", "retain", "PT20M", "period", "PT5M", "time", "300ms");

    private static final List<String> FAMILIES = List.of("Flange", "Housing", "Shaft");
    private static final List<List<String>> CENTRES =
            List.of(List.of("Saw"), List.of("Lathe 1", "Lathe 2"), List.of("Mill 1", "Mill 2"), List.of("Grinder"));
    private static final List<String> STEPS = List.of("Cut", "Turn", "Mill", "Grind");
    private static final int ORDERS = 10;
    private static final long CHANGEOVER = 10;

    private DemoShop() {}

    static Shop make(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Shop.builder()
                .name("Simulated machining cell")
                .progress(ProgressMode.REPORTED)
                .machines(CENTRES.stream()
                        .flatMap(List::stream)
                        .map(id -> Machine.builder(id).build())
                        .toList())
                .changeovers(FAMILIES.stream()
                        .flatMap(from -> FAMILIES.stream()
                                .filter(to -> !to.equals(from))
                                .map(to -> new Changeover(Optional.empty(), from, to, CHANGEOVER, 1)))
                        .toList())
                .orders(IntStream.rangeClosed(1, ORDERS)
                        .mapToObj(number -> order(number, random))
                        .toList())
                .build();
    }

    private static Order order(int number, SplittableRandom random) {
        String family = FAMILIES.get(number % FAMILIES.size());
        List<Operation> operations = new ArrayList<>();
        for (int step = 0; step < STEPS.size(); step++) {
            List<String> centre = CENTRES.get(step);
            int seconds = centre.size() * random.nextInt(25, 65);
            operations.add(Operation.builder(STEPS.get(step))
                    .family(family)
                    .modes(centre.stream()
                            .map(machine -> Mode.builder(machine)
                                    .time(seconds + random.nextInt(15))
                                    .fixture(3)
                                    .build())
                            .toList())
                    .build());
        }
        return Order.builder("J" + number)
                .operations(operations)
                .due(360 + 70L * number)
                .build();
    }
}
