package dev.replan.itests.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's own bundles, as the runtime ships them. */
final class BuiltBundles {
    static final Path ROOT = Path.of(System.getProperty("replan.root"));

    /** One clause of a manifest header; commas inside quotes do not end it. */
    private static final Pattern CLAUSE = Pattern.compile("([\\w.]++)(?:[^,\"]++|\"[^\"]*+\")*+");

    private static final Pattern VERSION = Pattern.compile(";version=\"([^\"]+)\"");

    private BuiltBundles() {}

    static List<Path> jars() throws IOException {
        try (Stream<Path> jars = Files.list(ROOT.resolve("runtime/target/replan/bundles"))) {
            return jars.filter(jar -> jar.toString().endsWith("-bundle.jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Each package that a jar exports, with its version. */
    static Map<String, String> exports(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            String header = file.getManifest().getMainAttributes().getValue("Export-Package");
            Map<String, String> exports = new TreeMap<>();
            Matcher clause = CLAUSE.matcher(header == null ? "" : header);
            while (clause.find()) {
                Matcher version = VERSION.matcher(clause.group());
                exports.put(clause.group(1), version.find() ? version.group(1) : "0.0.0");
            }
            return exports;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
