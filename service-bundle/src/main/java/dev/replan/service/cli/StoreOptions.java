package dev.replan.service.cli;

import dev.replan.api.store.StoreException;
import dev.replan.api.store.Stores;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import dev.replan.service.osgi.LiveService;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a service keeps its data. */
final class StoreOptions {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder for the database, settings and plugins (default: replan-data).")
    private Path folder = Path.of("replan-data");

    @Option(
            names = "--db",
            paramLabel = "URL",
            description = "A PostgreSQL JDBC URL, in place of SQLite in the folder. REPLAN_DB sets it too, and keeps"
                    + " the password out of the process list.")
    private @Nullable String database;

    Path folder() {
        return folder.toAbsolutePath().normalize();
    }

    /** Returns the JDBC URL from the option, the environment or the properties file, in that order. */
    @Nullable
    String database() throws IOException {
        return Stream.of(database, System.getenv("REPLAN_DB"), properties().get(LiveService.DATABASE))
                .filter(url -> url != null && !url.isBlank())
                .findFirst()
                .orElse(null);
    }

    /** Returns the framework properties of the folder's {@code replan.properties}. */
    Map<String, String> properties() throws IOException {
        Path file = folder().resolve("replan.properties");
        Properties properties = new Properties();
        try {
            if (Files.exists(file)) {
                String text = Files.readString(file);
                properties.load(new StringReader(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text));
            }
        } catch (CharacterCodingException e) {
            throw new InputException(file.toString(), "it is not UTF-8 text; save it as that");
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), "a backslash begins an escape; write paths with / or \\\\");
        }
        Map<String, String> named = new TreeMap<>();
        properties.forEach(
                (name, value) -> named.put(name.toString(), value.toString().strip()));
        return named;
    }

    /** Does something with the store, and words a failure as input for the user to mend. */
    static <T> T withStores(CommandHost host, Function<Stores, T> work) {
        host.start("dev.replan.store");
        try {
            return work.apply(host.service(Stores.class));
        } catch (StoreException e) {
            throw new InputException("", String.valueOf(e.getMessage()));
        }
    }
}
