package dev.replan.browser.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Starts headless Chromium, in New York's time zone and cut off from every host but this one. */
public final class Chromium {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--window-size=1366,900",
            "--lang=en-GB",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--no-proxy-server",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private static ChromeDriver shared;

    private Chromium() {}

    /** One browser for all tests. Without Chromium they are skipped, except in CI, where they fail. */
    public static synchronized ChromeDriver shared() {
        if (shared == null) {
            Optional<File> browser = find("replan.chromium", "chromium", "chromium-browser", "google-chrome");
            Optional<File> driver = find("replan.chromedriver", "chromedriver");
            boolean installed = browser.isPresent() && driver.isPresent();
            String advice = "The board's tests need chromium and chromedriver on PATH,"
                    + " or -Dreplan.chromium=FILE and -Dreplan.chromedriver=FILE";
            if ("true".equals(System.getenv("CI"))) {
                assertThat(installed).as(advice).isTrue();
            } else if (!installed) {
                System.err.println("Skipped. " + advice);
            }
            assumeTrue(installed, advice);
            shared = start(browser.orElseThrow(), driver.orElseThrow());
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
        }
        return shared;
    }

    private static ChromeDriver start(File browser, File driver) {
        ChromeOptions options = new ChromeOptions().setBinary(browser).addArguments(FLAGS);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        // Naming the driver keeps Selenium from looking for one on the network.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver)
                .withEnvironment(Map.of("TZ", "America/New_York"))
                .withTimeout(Service.PATIENCE)
                .build();
        return new ChromeDriver(service, options);
    }

    private static Optional<File> find(String setting, String... names) {
        Stream<File> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names)
                        .flatMap(name -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))));
        String named = System.getProperty(setting);
        return (named == null ? onPath : Stream.of(new File(named)))
                .filter(File::canExecute)
                .findFirst();
    }
}
