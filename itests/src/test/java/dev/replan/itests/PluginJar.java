package dev.replan.itests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Builds a plugin around {@code ScriptedStrategy}. */
public final class PluginJar {
    private static final Path CLASSES = Path.of(System.getProperty("replan.root"), "itests/target/test-classes");
    private static final String PACKAGE = "dev/replan/itests/plugin/";
    private static final String IMPORTS =
            "org.osgi.framework,dev.replan.api.strategy,dev.replan.model.plan,dev.replan.model.problem";
    private static final String COMPONENT = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="scripted" init="1">
              <service><provide interface="dev.replan.api.strategy.Strategy"/></service>
              <implementation class="dev.replan.itests.plugin.ScriptedStrategy"/>
            </scr:component>
            """;

    private final Manifest manifest = new Manifest();

    public PluginJar(String strategy, String version) {
        header("Manifest-Version", "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", "com.example." + strategy);
        header("Bundle-Version", version);
        header("Import-Package", IMPORTS);
        header("Service-Component", "component.xml");
        header("Strategy-Name", strategy);
        behaving("sound");
    }

    public PluginJar behaving(String behaviour) {
        return header("Strategy-Behaviour", behaviour);
    }

    public PluginJar importing(String packages) {
        return header("Import-Package", IMPORTS + "," + packages);
    }

    public PluginJar header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    public PluginJar without(String header) {
        manifest.getMainAttributes().keySet().removeIf(name -> name.toString().equals(header));
        return this;
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(COMPONENT.getBytes(StandardCharsets.UTF_8));
            for (String name : List.of("ScriptedStrategy.class", "FailingActivator.class")) {
                jar.putNextEntry(new JarEntry(PACKAGE + name));
                Files.copy(CLASSES.resolve(PACKAGE + name), jar);
            }
        }
        return bytes.toByteArray();
    }

    public void dropAs(Path file) throws IOException {
        Path copy = Files.write(file.resolveSibling(".copy"), bytes());
        Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
