package dev.replan.browser.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The Gantt chart, worked with the real pointer and keyboard. Instants are in the shop's unit. */
public final class Chart {
    private static final String POINT = """
            const [machine, instant] = arguments;
            const {view, scene, canvas} = document.querySelector('gantt-chart');
            const {left, top} = canvas.getBoundingClientRect();
            const lane = scene.lanes.findIndex((lane) => lane.label === machine);
            return [left + view.x(instant), top + view.y(lane) + view.laneHeight / 2];
            """;

    private final ChromeDriver browser;

    Chart(ChromeDriver browser) {
        this.browser = browser;
        Board.eventually(() -> assertThat(drawn()).isPositive());
    }

    /** How many operations the last frame drew. */
    public int drawn() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        String drawn = browser.findElement(By.tagName("gantt-chart")).getDomAttribute("data-drawn");
        return drawn == null ? 0 : Integer.parseInt(drawn);
    }

    public void click(String machine, double instant) {
        Point at = point(machine, instant);
        new Actions(browser, Duration.ZERO).moveToLocation(at.x, at.y).click().perform();
    }

    public void drag(String machine, double instant, String toMachine, double toInstant) {
        Point from = point(machine, instant);
        Point to = point(toMachine, toInstant);
        new Actions(browser, Duration.ZERO)
                .moveToLocation(from.x, from.y)
                .clickAndHold()
                .moveToLocation((from.x + to.x) / 2, (from.y + to.y) / 2)
                .moveToLocation(to.x, to.y)
                .release()
                .perform();
    }

    public void press(CharSequence... keys) {
        browser.findElement(By.cssSelector("gantt-chart canvas")).sendKeys(keys);
    }

    private Point point(String machine, double instant) {
        drawn();
        List<?> at = (List<?>) browser.executeScript(POINT, machine, instant);
        return new Point(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue());
    }
}
