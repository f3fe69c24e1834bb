package dev.replan.benchmarks;

import static dev.replan.testkit.Shops.minutes;

import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Shops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded shops of any size to measure on. */
public final class GeneratedShops {
    private static final List<String> FAMILIES = List.of("A", "B", "C", "D", "E", "F");
    private static final int CENTRE = 3;
    private static final int ORDER_MINUTES = 500;

    private GeneratedShops() {}

    /** A classical job shop: every order visits every machine once, in a random order, for 1 to 99 minutes. */
    public static Shop jobShop(int orders, int machines) {
        Random random = new Random(1);
        List<Integer> route =
                new ArrayList<>(IntStream.rangeClosed(1, machines).boxed().toList());
        Order[] all = new Order[orders];
        for (int order = 0; order < orders; order++) {
            Collections.shuffle(route, random);
            all[order] = Shops.order(
                    "J" + order,
                    route.stream()
                            .map(machine ->
                                    Shops.operation("O" + machine, Shops.mode("M" + machine, 1 + random.nextInt(99))))
                            .toArray(Operation[]::new));
        }
        return Shops.shop(machines, all);
    }

    /** A machining plant: work centres of three machines, fixtures, changeovers, and due dates not all can meet. */
    public static Shop plant(int orders, int centres) {
        Random random = new Random(1);
        List<Changeover> changeovers = new ArrayList<>();
        for (String from : FAMILIES) {
            FAMILIES.stream()
                    .filter(to -> !to.equals(from))
                    .forEach(to -> changeovers.add(
                            new Changeover(Optional.empty(), from, to, minutes(10 + random.nextInt(30)), 1)));
        }
        int span = 1 + orders * ORDER_MINUTES / (centres * CENTRE);
        Order[] all = IntStream.range(0, orders)
                .mapToObj(number -> plantOrder("J" + number, centres, random).toBuilder()
                        .due(minutes(ORDER_MINUTES + random.nextInt(span)))
                        .weight(1 + random.nextInt(3))
                        .build())
                .toArray(Order[]::new);
        return Shops.shop(centres * CENTRE, all).toBuilder()
                .changeovers(changeovers)
                .build();
    }

    /** An order of five to ten operations for a plant with so many work centres. */
    public static Order plantOrder(String id, int centres, Random random) {
        String family = FAMILIES.get(random.nextInt(FAMILIES.size()));
        Operation[] operations = new Operation[5 + random.nextInt(6)];
        for (int step = 0; step < operations.length; step++) {
            int centre = random.nextInt(centres);
            int first = random.nextInt(CENTRE);
            int time = 10 + random.nextInt(90);
            Mode[] modes = IntStream.rangeClosed(first, first + random.nextInt(CENTRE))
                    .mapToObj(member -> Shops.mode(
                            "M" + (1 + centre * CENTRE + member % CENTRE),
                            time + random.nextInt(time / 2),
                            random.nextInt(6)))
                    .toArray(Mode[]::new);
            operations[step] = Shops.operation("O" + step, family, modes);
        }
        return Shops.order(id, operations);
    }
}
