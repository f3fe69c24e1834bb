package dev.replan.itests.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

/** Holds each exported package to the signature in {@code config/api}, which {@code config/record-api} refreshes. */
class ApiBaselineTest {
    private static final Path RECORDS = BuiltBundles.ROOT.resolve("config/api");
    private static final String SUFFIX = ".txt";

    @Test
    void noExportedPackageBreaks() throws Exception {
        Map<String, Signature> built = built();
        Map<String, Signature> recorded = recorded();
        List<String> faults = new ArrayList<>();
        recorded.forEach((name, released) -> {
            if (built.containsKey(name)) {
                built.get(name).faultsSince(released).forEach(fault -> faults.add(name + ": " + fault));
            } else {
                faults.add(name + " is no longer exported, which breaks its users");
            }
        });
        assertThat(faults).isEmpty();

        if (Boolean.getBoolean("replan.recordApi")) {
            for (Map.Entry<String, Signature> each : built.entrySet()) {
                Files.writeString(
                        RECORDS.resolve(each.getKey() + SUFFIX), each.getValue().text());
            }
        }
        Map<String, Signature> current = recorded();
        assertThat(built.keySet())
                .as("packages with compatible changes that are not recorded; run config/record-api")
                .isNotEmpty()
                .filteredOn(name -> !built.get(name).equals(current.get(name)))
                .isEmpty();
    }

    private static Map<String, Signature> recorded() throws IOException {
        Map<String, Signature> signatures = new TreeMap<>();
        try (Stream<Path> files = Files.list(RECORDS)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(SUFFIX)) {
                    signatures.put(name.replace(SUFFIX, ""), Signature.parse(Files.readAllLines(file)));
                }
            }
        }
        return signatures;
    }

    private static Map<String, Signature> built() throws IOException, ClassNotFoundException {
        Map<String, Signature> signatures = new TreeMap<>();
        for (Path jar : BuiltBundles.jars()) {
            for (Map.Entry<String, String> export : BuiltBundles.exports(jar).entrySet()) {
                signatures.put(
                        export.getKey(), Signature.of(new Version(export.getValue()), types(jar, export.getKey())));
            }
        }
        return signatures;
    }

    private static List<Class<?>> types(Path jar, String packageName) throws IOException, ClassNotFoundException {
        String pattern = packageName.replace('.', '/') + "/[^/-]+\\.class";
        List<Class<?>> types = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (String entry : file.stream().map(JarEntry::getName).toList()) {
                if (entry.matches(pattern)) {
                    String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
                    types.add(Class.forName(name, false, ApiBaselineTest.class.getClassLoader()));
                }
            }
        }
        return types;
    }
}
