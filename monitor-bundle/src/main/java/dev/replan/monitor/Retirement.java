package dev.replan.monitor;

import dev.replan.model.shop.Availability;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the orders that ended before an instant out of the books, so that the state does not grow with history. */
record Retirement(Books books, long endedBefore) {
    /** So many ids are kept, to tell a late message about a retired order from a misspelt one. */
    static final int MOST_REMEMBERED = 1000;

    void run() {
        Marks marks = books.marks();
        marks.countedFrom = Math.max(marks.countedFrom, endedBefore);
        Set<String> ended = books.orders.all().values().stream()
                .filter(this::hasEnded)
                .sorted(Comparator.comparingLong(OrderTrack::sequence))
                .map(track -> track.order().id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        keepWhatMachinesAreSetUpFor(ended);
        books.plant().machines().forEach(machine -> prune(machine.id(), ended));
        if (!ended.isEmpty()) {
            ended.forEach(books::removeOrder);
            marks.agenda = marks.agenda.without(ended);
            marks.retired = Stream.concat(marks.retired.stream(), ended.stream())
                    .skip(Math.max(0, marks.retired.size() + ended.size() - MOST_REMEMBERED))
                    .toList();
        }
    }

    private boolean hasEnded(OrderTrack track) {
        if (track.runs().stream().anyMatch(run -> run.endsAfter(endedBefore - 1))) {
            return false;
        }
        return track.isCancelled()
                ? track.cancelledAt().getAsLong() < endedBefore
                : !track.runs().isEmpty() && track.allTasks(books.marks().agenda, task -> track.shareLeft(task) == 0);
    }

    /** The next changeover is taken from a machine's last row, so that row may go only with all before it. */
    private void keepWhatMachinesAreSetUpFor(Set<String> ended) {
        int before = -1;
        while (!ended.isEmpty() && ended.size() != before) {
            before = ended.size();
            for (MachineTrack machine : books.machines.all().values()) {
                List<Run> runs = machine.runs();
                if (runs.stream().anyMatch(run -> !ended.contains(run.task().order()))) {
                    ended.remove(runs.get(runs.size() - 1).task().order());
                }
            }
        }
    }

    private void prune(String id, Set<String> ended) {
        MachineTrack machine = books.machines.get(id);
        List<Run> kept = ended.isEmpty()
                ? machine.runs()
                : machine.runs().stream()
                        .filter(run -> !ended.contains(run.task().order()))
                        .toList();
        String family = kept.isEmpty() ? books.familyBefore(id, Availability.NEVER) : machine.retiredFamily();
        books.machines.put(
                id,
                new MachineTrack(
                        kept, machine.failures().since(endedBefore), machine.on(), machine.switchedAt(), family));
    }
}
