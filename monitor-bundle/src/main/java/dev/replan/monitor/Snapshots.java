package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes out the books as the question that the next plan has to answer. */
final class Snapshots {
    private Snapshots() {}

    static Snapshot of(Books books) {
        List<Assignment> begun = new ArrayList<>();
        Map<String, List<Window>> outages = new LinkedHashMap<>();
        Map<String, String> families = new LinkedHashMap<>();
        for (Machine machine : books.plant().machines()) {
            MachineTrack track = books.machines.get(machine.id());
            track.runs().forEach(run -> begun.add(run.rowAt(books.now())));
            List<Window> down = track.failures().outages(books.now(), books.needsReports());
            if (!down.isEmpty()) {
                outages.put(machine.id(), List.copyOf(down));
            }
            if (!track.retiredFamily().isEmpty()) {
                families.put(machine.id(), track.retiredFamily());
            }
        }
        Snapshot.Builder snapshot = Snapshot.builder(new Learning(books).shop())
                .now(books.now())
                .begun(begun)
                .outages(outages)
                .initialFamilies(families)
                .pins(PinEntry.inForce(books))
                .triggers(books.marks().triggers)
                .cancelled(books.orders.all().values().stream()
                        .filter(OrderTrack::isCancelled)
                        .map(track -> track.order().id())
                        .collect(Collectors.toSet()));
        books.marks().agenda.plan().ifPresent(snapshot::plan);
        return snapshot.build();
    }
}
