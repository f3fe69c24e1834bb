package dev.replan.service;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import java.util.Map;
import java.util.TreeMap;

/**
 * A shop's own policy settings. The API and the settings file both change them, and the later change wins.
 *
 * @param own what the shop sets in place of the service's defaults
 * @param filed the settings file as it was last applied, so that reading it again after a restart changes nothing
 */
record ShopSettings(Map<String, String> own, Map<String, String> filed) {
    static final ShopSettings NONE = new ShopSettings(Map.of(), Map.of());

    Policy policy(Policy defaults) {
        return PolicyText.read(defaults, own);
    }

    /** Applies changes, in which an empty value gives a setting its default again. */
    ShopSettings with(Map<String, String> changes) {
        PolicyText.read(Policy.DEFAULT, changes);
        Map<String, String> changed = new TreeMap<>(own);
        changed.putAll(changes);
        changed.values().removeIf(String::isBlank);
        return new ShopSettings(changed, filed);
    }

    /** Applies the lines of the file that were added, changed or removed. */
    ShopSettings withFile(Map<String, String> file) {
        Map<String, String> changes = new TreeMap<>(file);
        changes.entrySet().removeAll(filed.entrySet());
        filed.keySet().stream().filter(name -> !file.containsKey(name)).forEach(name -> changes.put(name, ""));
        return new ShopSettings(with(changes).own(), file);
    }
}
