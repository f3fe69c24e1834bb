package dev.replan.bench.plant;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.model.event.Event;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A shop and what then happens to it. On disk it is a folder with {@code shop.json} and {@code events.jsonl}. */
public record Scenario(Shop shop, List<Event> events) {
    public static final String SHOP_FILE = "shop.json";
    public static final String EVENTS_FILE = "events.jsonl";

    public static Scenario read(Path folder, Formats formats) {
        Shop shop = formats.readShop(folder.resolve(SHOP_FILE));
        return new Scenario(shop, formats.readEvents(folder.resolve(EVENTS_FILE), shop));
    }

    public void write(Path folder, Formats formats, JsonText json) throws IOException {
        Files.createDirectories(folder);
        formats.writeShop(shop, folder.resolve(SHOP_FILE));
        Files.write(
                folder.resolve(EVENTS_FILE),
                events.stream().map(event -> json.event(event, shop.clock())).toList());
    }

    public int operations() {
        return shop.orders().stream()
                .mapToInt(order -> order.operations().size())
                .sum();
    }
}
