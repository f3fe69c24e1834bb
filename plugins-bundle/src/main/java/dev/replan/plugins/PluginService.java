package dev.replan.plugins;

import dev.replan.api.plugins.PluginFile;
import dev.replan.api.plugins.PluginFolders;
import dev.replan.api.plugins.Plugins;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the framework in step with the plugin folders. It polls, since shared drives send no change events. */
@Component(immediate = true)
public final class PluginService implements Plugins, PluginFolders {
    private static final Logger LOG = LoggerFactory.getLogger(PluginService.class);
    private static final long POLL_MILLIS = 250;

    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final long pollMillis;
    private final Map<Path, PluginFolder> folders = new ConcurrentSkipListMap<>();
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "replan-plugins");
        thread.setDaemon(true);
        return thread;
    });

    @Activate
    public PluginService(BundleContext context, @Reference ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
        String configured = context.getProperty("replan.plugins.pollMillis");
        pollMillis = configured == null ? POLL_MILLIS : Long.parseLong(configured);
    }

    @Override
    public void load(Path path) {
        folder(path).loadNow();
    }

    @Override
    public void watch(Path path) {
        PluginFolder folder = folder(path);
        folder.logChanges();
        folder.loadNow();
        if (watched.add(path.toAbsolutePath().normalize())) {
            poller.scheduleWithFixedDelay(() -> poll(folder), pollMillis, pollMillis, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public List<PluginFile> files() {
        return folders.values().stream()
                .flatMap(folder -> folder.files().stream())
                .toList();
    }

    @Deactivate
    void deactivate() {
        poller.shutdownNow();
    }

    private PluginFolder folder(Path path) {
        return folders.computeIfAbsent(
                path.toAbsolutePath().normalize(), key -> new PluginFolder(new Installer(context, components), key));
    }

    /** An exception that escaped would end the polling for good. */
    private void poll(PluginFolder folder) {
        try {
            folder.poll();
        } catch (RuntimeException | LinkageError failure) {
            if (!poller.isShutdown()) {
                LOG.error("Cannot apply a change in the plugins folder", failure);
            }
        }
    }
}
