package dev.replan.browser.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The board as a planner meets it: by what its controls say. Every step waits for the page to allow it. */
public final class Board {
    private final ChromeDriver browser = Chromium.shared();

    /** Opens the sign-in page afresh. @param shop a shop's path in the API, or empty */
    public Board(URI service, String shop) {
        browser.get(service + "/icon.svg");
        browser.executeScript("sessionStorage.clear()");
        browser.manage().logs().get(LogType.BROWSER);
        browser.get(service + "/#shop=" + shop.substring(shop.lastIndexOf('/') + 1));
    }

    public static Board signedIn(URI service, Client user, String shop) {
        Board board = new Board(service, shop);
        board.signIn(user.token());
        board.shows("● Live");
        board.shows("Late orders");
        return board;
    }

    /** Retries until the page has caught up. */
    public static void eventually(ThrowingRunnable step) {
        await().atMost(Duration.ofSeconds(Long.getLong("replan.board.patience", Service.PATIENCE.toSeconds())))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(step);
    }

    public ChromeDriver browser() {
        return browser;
    }

    public Chart chart() {
        return new Chart(browser);
    }

    public void signIn(String token) {
        type("[name=token]", token + Keys.ENTER);
    }

    /** Clicks the button or link with this text; in the dialog, if one is open. */
    public void click(String text) {
        String control = "//*[self::button or self::a or self::summary][normalize-space()='" + text + "']";
        eventually(() -> {
            String within = count("dialog[open]") > 0 ? "//dialog" : "";
            WebElement found = browser.findElement(By.xpath(within + control));
            assertThat(found.isEnabled()).as("%s is enabled", text).isTrue();
            found.click();
        });
    }

    public void clickOn(String selector) {
        eventually(() -> browser.findElement(By.cssSelector(selector)).click());
    }

    public void type(String selector, String text) {
        eventually(() -> {
            WebElement field = browser.findElement(By.cssSelector(selector));
            field.clear();
            field.sendKeys(text);
        });
    }

    /** Fills in a date and time, whose keystrokes would depend on the browser's locale. */
    public void setDate(String selector, String value) {
        eventually(() -> browser.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                browser.findElement(By.cssSelector(selector)),
                value));
    }

    public void choose(String selector, String value) {
        clickOn(selector + " option[value='" + value + "']");
    }

    public void upload(Path file) {
        eventually(
                () -> browser.findElement(By.cssSelector("[type=file]:enabled")).sendKeys(file.toString()));
    }

    public void shows(String... texts) {
        showsIn("body", texts);
    }

    public void showsIn(String selector, String... texts) {
        eventually(() -> assertThat(text(selector)).contains(texts));
    }

    public String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText().replaceAll("\\s+", " ");
    }

    public int count(String selector) {
        return browser.findElements(By.cssSelector(selector)).size();
    }

    /** Script errors and breaches of the content security policy since the last call. Refused requests are neither. */
    public List<String> errors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }
}
