package dev.replan.itests.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Dependencies point one way: every bundle to the API, the API to the model, the model to the JDK. */
class ArchitectureTest {
    private static final List<String> SHARED = List.of("dev.replan.model", "dev.replan.api", "dev.replan.cli.spi");
    private static final String[] BUILD_TIME = {"org.jspecify..", "org.osgi.annotation.."};
    private static final Pattern DOCUMENTED_TYPE = Pattern.compile("\\*/\\n(@.*\\n)*public ");

    private static JavaClasses product;

    @BeforeAll
    static void readTheBundles() throws IOException {
        List<Location> jars = new ArrayList<>();
        for (Path jar : BuiltBundles.jars()) {
            try (JarFile file = new JarFile(jar.toFile())) {
                jars.add(Location.of(file));
            }
        }
        product = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/dev/replan/"))
                .importLocations(jars);
    }

    @Test
    void theModelNeedsOnlyTheJdk() {
        onlyUses("dev.replan.model..", "java..");
    }

    @Test
    void theApiNeedsOnlyTheModel() {
        onlyUses("dev.replan.api..", "java..", "dev.replan.model..");
    }

    @Test
    void bundlesMeetOnlyAtTheApi() {
        Stream<String> shortcuts = product.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isPrivate(use.getTargetClass().getPackageName()))
                .filter(use -> !bundleOf(use.getOriginClass()).equals(bundleOf(use.getTargetClass())))
                .map(use -> use.getDescription());
        assertThat(product).isNotEmpty();
        assertThat(shortcuts).isEmpty();
    }

    @Test
    void strategiesKnowNothingOfTheServiceOrTheFramework() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.replan.igsa..", "dev.replan.rules..", "dev.replan.rightshift..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.replan.api.live..",
                        "dev.replan.api.store..",
                        "dev.replan.api.format..",
                        "dev.replan.cli..")
                .check(product);
    }

    @Test
    void nothingButTheApiIsExported() throws IOException {
        assertThat(BuiltBundles.jars().stream().flatMap(jar -> BuiltBundles.exports(jar).keySet().stream()))
                .contains("dev.replan.api.strategy")
                .noneMatch(ArchitectureTest::isPrivate);
    }

    @Test
    void everyExportedTypeHasJavadoc() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path jar : BuiltBundles.jars()) {
            Path module = BuiltBundles.ROOT.resolve(jar.getFileName().toString().replace(".jar", "/src/main/java"));
            for (String name : BuiltBundles.exports(jar).keySet()) {
                try (Stream<Path> files = Files.list(module.resolve(name.replace('.', '/')))) {
                    files.filter(Files::isRegularFile).forEach(sources::add);
                }
            }
        }
        assertThat(sources).isNotEmpty().allSatisfy(source -> {
            String text = Files.readString(source).replace("\r", "");
            assertThat(!text.contains("\npublic ")
                            || DOCUMENTED_TYPE.matcher(text).find())
                    .as("%s has Javadoc", source)
                    .isTrue();
        });
    }

    private static void onlyUses(String own, String... others) {
        String[] allowed = Stream.of(new String[] {own}, others, BUILD_TIME)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(product);
    }

    private static boolean isPrivate(String packageName) {
        return packageName.startsWith("dev.replan.") && SHARED.stream().noneMatch(packageName::startsWith);
    }

    private static String bundleOf(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }
}
