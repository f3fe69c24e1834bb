package dev.replan.web;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.Shops;
import dev.replan.api.plugins.PluginFile;
import dev.replan.api.schedule.Scheduler;
import dev.replan.web.http.Call;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the routes work with.
 *
 * @param wallClock whether now is the time of day, and not that of the latest event
 */
public record Services(
        Shops shops,
        Scheduler scheduler,
        Formats formats,
        JsonText text,
        Supplier<List<PluginFile>> plugins,
        boolean wallClock) {

    /** The shop that a route's path names. */
    public LiveShop shop(Call call) {
        return shops.shop(call.variable("id"));
    }

    public String clockName() {
        return wallClock ? "wall" : "events";
    }

    public List<PluginFile> brokenPlugins() {
        return plugins.get().stream()
                .filter(file -> file.state() != PluginFile.State.ACTIVE)
                .toList();
    }
}
