package dev.replan.formats.benchmark;

import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.input.Words;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopValidator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a benchmark instance in whichever layout its numbers fit. */
public final class BenchmarkReader {
    private BenchmarkReader() {}

    /** The name gives the shop its own, and settles a tie between layouts. */
    public static Shop read(String fileName, TextFile text) {
        NumberLines file;
        try {
            file = NumberLines.read(text.reader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<Layout, List<List<Layout.Step>>> fits = new EnumMap<>(Layout.class);
        InputException nearestMiss = new InputException("", "no jobs follow the header; add a line for each");
        int furthest = 0;
        boolean namedFlexible = Words.extension(fileName).equals("fjs");
        // A small flexible shop with a wrong count could otherwise pass for pairs of machine and time.
        for (Layout layout :
                namedFlexible && file.flexibleHeader() ? List.of(Layout.BRANDIMARTE) : List.of(Layout.values())) {
            NumberCursor numbers = new NumberCursor(file.body(), file.machines());
            try {
                List<List<Layout.Step>> jobs = layout.read(file, numbers);
                numbers.expectEnd();
                fits.put(layout, jobs);
            } catch (InputException misfit) {
                if (numbers.taken() > furthest) {
                    furthest = numbers.taken();
                    nearestMiss = misfit.within("read in the " + layout.title() + " layout");
                }
            }
        }
        if (fits.isEmpty()) {
            throw nearestMiss;
        }
        Map.Entry<Layout, List<List<Layout.Step>>> chosen = choose(fits, file, namedFlexible);
        Shop shop = shop(chosen.getValue(), file.machines(), chosen.getKey())
                .name(Words.stem(fileName))
                .build();
        InputException.throwIfAny(ShopValidator.check(shop));
        return shop;
    }

    /** Small files can fit twice. Routes that visit every machine once are no accident; otherwise the stricter wins. */
    private static Map.Entry<Layout, List<List<Layout.Step>>> choose(
            Map<Layout, List<List<Layout.Step>>> fits, NumberLines file, boolean namedFlexible) {
        return fits.entrySet().stream()
                .filter(fit -> fit.getKey() == Layout.BRANDIMARTE
                        ? namedFlexible
                        : fit.getValue().stream().allMatch(job -> visitsEachOnce(job, file.machines())))
                .findFirst()
                .orElseGet(() -> fits.entrySet().iterator().next());
    }

    private static boolean visitsEachOnce(List<Layout.Step> job, int machines) {
        return job.size() == machines
                && job.stream().map(step -> step.machines()[0]).distinct().count() == machines;
    }

    private static Shop.Builder shop(List<List<Layout.Step>> jobs, int machineCount, Layout layout) {
        FileLimits.check(jobs.stream().mapToLong(List::size).sum(), Limits.OPERATIONS, "operations");
        int first = firstMachine(jobs, machineCount, layout);
        List<Machine> machines = IntStream.rangeClosed(1, machineCount)
                .mapToObj(number -> Machine.builder("M" + number).build())
                .toList();
        List<Order> orders = new ArrayList<>();
        for (List<Layout.Step> job : jobs) {
            List<Operation> operations = new ArrayList<>();
            for (Layout.Step step : job) {
                List<Mode> modes = new ArrayList<>();
                for (int mode = 0; mode < step.machines().length; mode++) {
                    modes.add(Mode.builder(
                                    machines.get(step.machines()[mode] - first).id())
                            .time(step.times()[mode] * ShopClock.DEFAULT.unit().seconds())
                            .build());
                }
                operations.add(Operation.builder("O" + (operations.size() + 1))
                        .modes(modes)
                        .build());
            }
            orders.add(Order.builder("J" + (orders.size() + 1))
                    .operations(operations)
                    .build());
        }
        return Shop.builder().machines(machines).orders(orders);
    }

    private static int firstMachine(List<List<Layout.Step>> jobs, int machineCount, Layout layout) {
        BitSet used = new BitSet();
        jobs.forEach(job -> job.forEach(step -> Arrays.stream(step.machines()).forEach(used::set)));
        if (used.get(0) && used.get(machineCount)) {
            throw new InputException(
                    "",
                    "it uses machine 0 and machine " + machineCount + ", but its header declares " + machineCount
                            + " machines; number them all from 0 or all from 1, or correct the header");
        }
        if (used.get(0) || used.get(machineCount)) {
            return used.get(0) ? 0 : 1;
        }
        return layout.usualFirstMachine();
    }
}
