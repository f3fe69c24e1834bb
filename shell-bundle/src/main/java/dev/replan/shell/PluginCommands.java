package dev.replan.shell;

import dev.replan.api.plugins.PluginFile;
import dev.replan.api.plugins.Plugins;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command that lists the plugins folder. */
@Component(
        service = PluginCommands.class,
        property = {Replies.SCOPE, Replies.FUNCTION + "plugins"})
public final class PluginCommands {
    private final Plugins plugins;

    @Activate
    public PluginCommands(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    public String plugins() {
        return Replies.lines(plugins.files().stream().map(PluginCommands::line), "The plugins folder has no jar.");
    }

    private static String line(PluginFile file) {
        String state = file.state().name().toLowerCase(Locale.ROOT);
        return (file.file() + ": " + state + ". " + file.problem()).strip();
    }
}
