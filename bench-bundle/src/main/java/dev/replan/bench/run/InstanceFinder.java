package dev.replan.bench.run;

import dev.replan.api.format.Formats;
import dev.replan.bench.plant.PlantSpec;
import dev.replan.bench.plant.Scenario;
import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the instances that a command names, all before the first run, so that a bad file costs no time. */
public final class InstanceFinder {
    private static final Pattern GENERATED = Pattern.compile("plant-([1-9]\\d{0,3})x([1-9]\\d{0,2})(-shifts)?");
    private static final Pattern SHOP_EXTENSION = Pattern.compile("(?i)\\.(txt|fjs|json|xlsx)$");

    private final Formats formats;
    private final List<Group> groups;
    private final Optional<Path> boundsFile;
    private final Map<Path, KnownBounds> bounds = new HashMap<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Instance> instances = new ArrayList<>();

    private InstanceFinder(Formats formats, List<Group> groups, Optional<Path> boundsFile) {
        this.formats = formats;
        this.groups = groups;
        this.boundsFile = boundsFile;
    }

    /**
     * Each path is a shop file, a folder with a {@code shop.json}, a name such as {@code plant-200x30} to generate, or a
     * folder to search. With groups, a search takes only their members.
     */
    public static List<Instance> find(Formats formats, List<Path> paths, List<Group> groups, Optional<Path> boundsFile)
            throws IOException {
        InstanceFinder finder = new InstanceFinder(formats, groups, boundsFile);
        for (Path path : paths) {
            finder.add(path);
        }
        for (Group group : groups) {
            if (finder.instances.stream().noneMatch(each -> each.group().equals(group.name()))) {
                throw new InputException(
                        "--group " + group.name(),
                        "nothing in " + paths + " is named " + String.join(", ", group.patterns())
                                + " and not in an earlier group; add the folder that holds them");
            }
        }
        List<String> order = groups.stream().map(Group::name).toList();
        return finder.instances.stream()
                .sorted(Comparator.comparingInt(each -> Math.floorMod(order.indexOf(each.group()), order.size() + 1)))
                .toList();
    }

    private void add(Path path) throws IOException {
        Matcher size = GENERATED.matcher(path.toString());
        if (!Files.exists(path) && size.matches()) {
            PlantSpec spec = PlantSpec.of(
                    Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), size.group(3) != null, 1);
            String name = path.toString();
            if (seen.add(path)) {
                instances.add(new Instance(
                        name, groupOf(name).orElse(name), spec.generate().shop(), Optional.empty()));
            }
        } else if (!Files.exists(path)) {
            throw new InputException(
                    path.toString(), "there is no such file or folder; give one, or a size such as plant-200x30");
        } else if (!Files.isDirectory(path) || isPlant(path)) {
            read(path);
        } else {
            search(path);
        }
    }

    private void search(Path folder) throws IOException {
        List<Path> shops;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            shops = all.filter(InstanceFinder::isShop).sorted().toList();
        }
        if (shops.isEmpty()) {
            throw new InputException(folder.toString(), "it holds no .txt, .fjs, .json or .xlsx file; give another");
        }
        for (Path shop : shops) {
            if (groups.isEmpty() || groupOf(nameOf(shop)).isPresent()) {
                read(shop);
            }
        }
    }

    private void read(Path path) throws IOException {
        if (!seen.add(path.toRealPath())) {
            return;
        }
        Optional<KnownBounds.Range> known = Optional.empty();
        Path file = boundsFile.or(() -> KnownBounds.near(path)).orElse(null);
        if (file != null) {
            KnownBounds published = bounds.containsKey(file) ? bounds.get(file) : KnownBounds.read(file);
            bounds.put(file, published);
            known = published.of(nameOf(path));
        }
        boolean taken = instances.stream().anyMatch(each -> each.name().equals(nameOf(path)));
        Shop shop = formats.readShop(isPlant(path) ? path.resolve(Scenario.SHOP_FILE) : path);
        String name = taken ? path.toString() : nameOf(path);
        instances.add(new Instance(name, groupOf(nameOf(path)).orElse(name), shop, known));
    }

    private Optional<String> groupOf(String name) {
        return groups.stream()
                .filter(group -> group.holds(name))
                .map(Group::name)
                .findFirst();
    }

    /** The other files of a plant's folder are its plans and events. */
    private static boolean isShop(Path path) {
        if (Files.isDirectory(path)) {
            return isPlant(path);
        }
        String name = path.getFileName().toString();
        return SHOP_EXTENSION.matcher(name).find()
                && !name.startsWith(".")
                && !Files.exists(path.resolveSibling(Scenario.SHOP_FILE));
    }

    private static boolean isPlant(Path path) {
        return Files.isRegularFile(path.resolve(Scenario.SHOP_FILE));
    }

    private static String nameOf(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return SHOP_EXTENSION.matcher(name).replaceFirst("");
    }
}
