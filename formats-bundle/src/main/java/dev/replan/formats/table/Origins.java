package dev.replan.formats.table;

import dev.replan.model.Fault;
import dev.replan.model.shop.ShopValidator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Remembers the cell that each part of a shop came from, so that what validation finds is placed there too. */
final class Origins {
    private final List<Origin> origins = new ArrayList<>();

    private record Origin(Supplier<String> part, TableRow row, String column) {}

    /** @param part the place that {@link ShopValidator} gives to the part */
    void add(Supplier<String> part, TableRow row, String column) {
        origins.add(new Origin(part, row, column));
    }

    List<Fault> locate(List<Fault> faults) {
        if (faults.isEmpty()) {
            return faults;
        }
        Set<String> wanted = new HashSet<>();
        faults.forEach(fault -> wanted.addAll(List.of(fault.place(), withoutMachine(fault.place()))));
        Map<String, String> cells = new HashMap<>();
        for (Origin origin : origins) {
            if (wanted.contains(origin.part().get())) {
                cells.put(origin.part().get(), origin.row().place(origin.column()));
            }
        }
        return faults.stream()
                .map(fault -> {
                    String cell = cells.getOrDefault(fault.place(), cells.get(withoutMachine(fault.place())));
                    return cell == null ? fault : fault.within(cell);
                })
                .toList();
    }

    private static String withoutMachine(String place) {
        return place.contains(" on ") ? place.substring(0, place.lastIndexOf(" on ")) : place;
    }
}
