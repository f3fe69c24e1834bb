package dev.replan.plugins;

import dev.replan.api.plugins.PluginFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** One folder of jars, and the bundles installed from it. */
final class PluginFolder {
    private static final Logger LOG = LoggerFactory.getLogger(PluginFolder.class);

    private final Installer installer;
    private final Path path;
    private final Map<Path, PluginJar> jars = new TreeMap<>();
    private Map<Path, FileStamp> lastSeen = Map.of();
    private Map<Path, FileStamp> applied = Map.of();
    private boolean unreadable;
    private volatile Level changeLevel = Level.DEBUG;
    private volatile List<PluginFile> files = List.of();

    PluginFolder(Installer installer, Path path) {
        this.installer = installer;
        this.path = path;
    }

    List<PluginFile> files() {
        return files;
    }

    /** Logs what goes well too, not only problems. */
    void logChanges() {
        changeLevel = Level.INFO;
    }

    synchronized void loadNow() {
        lastSeen = look();
        apply(lastSeen);
    }

    /** Acts once the folder has looked the same twice, so that files still being copied are left alone. */
    synchronized void poll() {
        Map<Path, FileStamp> seen = look();
        if (seen.equals(lastSeen) && !seen.equals(applied)) {
            apply(seen);
        }
        lastSeen = seen;
    }

    /** A folder that cannot be read, such as a lost network drive, removes nothing. */
    private Map<Path, FileStamp> look() {
        try {
            Map<Path, FileStamp> seen = FileStamp.ofJarsIn(path);
            unreadable = false;
            return seen;
        } catch (IOException | DirectoryIteratorException failure) {
            if (!unreadable) {
                LOG.warn("Cannot read the plugins folder {}; its plugins keep running: {}", path, failure.toString());
            }
            unreadable = true;
            return applied;
        }
    }

    /** New versions start before old ones go, so that a strategy is never absent during its upgrade. */
    private void apply(Map<Path, FileStamp> seen) {
        Map<Path, FileStamp> before = applied;
        applied = seen;
        List<PluginJar> gone = new ArrayList<>();
        for (Path file : List.copyOf(jars.keySet())) {
            if (!seen.containsKey(file)) {
                gone.add(jars.remove(file));
            }
        }
        seen.forEach((file, stamp) -> {
            if (!stamp.equals(before.get(file))) {
                jars.computeIfAbsent(file, key -> new PluginJar(key, installer)).fileChanged();
            }
        });
        startWhatCan();
        gone.forEach(PluginJar::remove);
        if (installer.releaseUninstalled()) {
            startWhatCan();
            installer.releaseUninstalled();
        }
        gone.forEach(jar -> LOG.atLevel(changeLevel).log("Removed the plugin {}", jar.name()));
        publish();
    }

    /** All are installed before any starts, because they may need one another. */
    private void startWhatCan() {
        jars.values().forEach(PluginJar::install);
        jars.values().forEach(PluginJar::start);
    }

    private void publish() {
        List<PluginFile> before = files;
        files = jars.values().stream().map(PluginJar::status).toList();
        for (PluginFile file : files) {
            if (before.contains(file)) {
                continue;
            }
            if (file.state() == PluginFile.State.ACTIVE) {
                LOG.atLevel(changeLevel)
                        .log("Started the plugin {}: {} {}", file.file(), file.bundle(), file.version());
            } else {
                LOG.warn("The plugin {} is not running. {}", file.file(), file.problem());
            }
        }
    }
}
