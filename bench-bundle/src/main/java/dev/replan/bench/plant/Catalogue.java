package dev.replan.bench.plant;

import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The products of a generated plant. Machines stand in cells of about three, and a route goes from cell to cell. */
final class Catalogue {
    static final List<String> FAMILIES = List.of("steel", "stainless", "aluminium", "brass", "plastic");

    private static final int CELL_SIZE = 3;
    private static final int MINUTE = 60;
    private static final double ELIGIBLE = 0.7;

    private final RandomGenerator random;
    private final int cells;
    private final double[] slowness;
    private final List<List<Operation>> routes;

    Catalogue(int products, int machines, RandomGenerator random) {
        this.random = random;
        cells = Math.max(1, machines / CELL_SIZE);
        slowness = random.doubles(machines, 0.85, 1.25).toArray();
        routes = Stream.generate(this::route).limit(products).toList();
    }

    static String machineId(int machine) {
        return "M" + (machine + 1);
    }

    /** An order for a random quantity of a random product, with no dates. */
    Order.Builder order(String id) {
        return Order.builder(id).quantity(random.nextInt(5, 26)).operations(routes.get(random.nextInt(routes.size())));
    }

    private List<Operation> route() {
        String family = FAMILIES.get(random.nextInt(FAMILIES.size()));
        return IntStream.rangeClosed(1, random.nextInt(5, 11))
                .mapToObj(step -> Operation.builder("O" + step)
                        .family(family)
                        .modes(modes())
                        .build())
                .toList();
    }

    /** One machine that can do the step, and most of the others in its cell. */
    private List<Mode> modes() {
        int certain = random.nextInt(slowness.length);
        double minutesAPiece = random.nextDouble(1, 6);
        int minutesALot = random.nextInt(2, 16);
        List<Mode> modes = new ArrayList<>();
        for (int machine = certain % cells; machine < slowness.length; machine += cells) {
            if (machine == certain || random.nextDouble() < ELIGIBLE) {
                modes.add(Mode.builder(machineId(machine))
                        .time(MINUTE * minutesALot)
                        .unitTime(MINUTE * Math.rint(minutesAPiece * slowness[machine]))
                        .fixture(MINUTE * random.nextLong(8))
                        .build());
            }
        }
        return modes;
    }
}
