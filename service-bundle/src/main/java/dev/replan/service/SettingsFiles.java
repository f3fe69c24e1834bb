package dev.replan.service;

import dev.replan.api.live.UnavailableException;
import dev.replan.model.InputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The policy settings that configuration gives each shop. A refused file is tried again, as its plugin may arrive. */
final class SettingsFiles {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsFiles.class);

    private final Map<String, Map<String, String>> files = new ConcurrentHashMap<>();
    private final Map<String, String> refusals = new ConcurrentSkipListMap<>();

    void put(String shop, Map<String, String> settings) {
        files.put(shop, Map.copyOf(settings));
    }

    List<String> warnings() {
        return List.copyOf(refusals.values());
    }

    /** Returns the settings that a new shop starts with: its file's, if they are valid. */
    ShopSettings initial(String shop, Consumer<ShopSettings> validator) {
        try {
            ShopSettings settings = ShopSettings.NONE.withFile(files.getOrDefault(shop, Map.of()));
            validator.accept(settings);
            return settings;
        } catch (InputException e) {
            refuse(shop, e);
            return ShopSettings.NONE;
        }
    }

    void apply(RunningShop shop) {
        Map<String, String> file = files.get(shop.id());
        if (file == null) {
            return;
        }
        try {
            shop.followFile(file);
            refusals.remove(shop.id());
        } catch (InputException e) {
            refuse(shop.id(), e);
        } catch (UnavailableException e) {
            LOG.debug("The settings of shop {} wait for the store", shop.id(), e);
        }
    }

    private void refuse(String shop, InputException cause) {
        String warning = "The settings in dev.replan.policy-" + shop + ".cfg are refused, and the earlier ones stay: "
                + cause.getMessage();
        if (!warning.equals(refusals.put(shop, warning))) {
            LOG.warn("{}", warning);
        }
    }
}
