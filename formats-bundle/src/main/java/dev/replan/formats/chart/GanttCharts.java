package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Gantt charts of some plans, with a lane for each machine and one time scale, one now and one set of colours for all. */
final class GanttCharts {
    private static final int HALF_WIDTH = 700;
    private static final int FULL_WIDTH = 1400;
    /** With more operations than this on a lane, charts need the full width and stand below each other. */
    private static final int MOST_ON_A_HALF_LANE = 24;

    private static final int MOST_ON_A_LANE = 400;
    private static final int AXIS_HEIGHT = 32;
    private static final int TOP = 16;
    private static final int LONGEST_NAME = 22;

    private final List<PlanView> views;
    private final String id;
    private final int width;
    private final boolean detailed;
    private final int laneHeight;
    private final long now;
    private final TimeScale scale;
    private final Map<String, String> colours;

    /**
     * @param id what tells these charts from others on the page
     * @param mostBars the most operations that one chart draws one by one
     */
    GanttCharts(List<PlanView> views, String id, int mostBars) {
        this.views = views;
        this.id = id;
        int busiest = views.stream()
                .flatMap(view -> view.plan().byMachine().values().stream())
                .mapToInt(List::size)
                .max()
                .orElse(0);
        List<Machine> machines = views.get(0).snapshot().shop().machines();
        int nameLength = machines.stream()
                .mapToInt(machine -> Wording.width(machine.id()))
                .max()
                .orElse(0);
        width = views.size() > 1 && busiest <= MOST_ON_A_HALF_LANE ? HALF_WIDTH : FULL_WIDTH;
        detailed = busiest <= MOST_ON_A_LANE
                && views.stream().allMatch(view -> view.plan().rows().size() <= mostBars);
        laneHeight = machines.size() <= 15 ? 28 : machines.size() <= 60 ? 20 : 13;
        scale = new TimeScale(views, Math.max(36, 16 + 6.6 * Math.min(nameLength, LONGEST_NAME)), width - 16);
        colours = Paint.orderColours(views);
        now = views.stream().mapToLong(view -> view.snapshot().now()).max().orElseThrow();
    }

    /** Whether two charts fit beside each other. */
    boolean sideBySide() {
        return width == HALF_WIDTH;
    }

    int width() {
        return width;
    }

    int height() {
        return views.stream().mapToInt(GanttCharts::lanes).max().orElse(0) * laneHeight
                + TOP
                + AXIS_HEIGHT
                + Legend.HEIGHT;
    }

    /** Draws the chart of one of the plans as an {@code svg} element, with any further attributes. */
    void draw(Markup svg, int index, Object... attributes) {
        PlanView view = views.get(index);
        Paint paint = new Paint(id + "-" + index);
        double bottom = TOP + lanes(view) * laneHeight;
        Object[] own = {
            "viewBox",
            "0 0 " + width + " " + height(),
            "role",
            "img",
            "aria-label",
            "Gantt chart: " + view.label(),
            "font-family",
            "system-ui, Helvetica, Arial, sans-serif",
            "font-size",
            11
        };
        svg.open(
                "svg",
                Stream.concat(Arrays.stream(own), Arrays.stream(attributes)).toArray());
        paint.define(svg);
        ShopClock clock = view.snapshot().shop().clock();
        drawAxis(svg, clock, bottom);
        drawLanes(svg, view, paint);
        drawNow(svg, bottom);
        Legend.draw(svg, paint, 4, bottom + AXIS_HEIGHT + 6, detailed);
        svg.element(
                "text",
                Wording.axis(clock) + (scale.hasFolds() ? "; days off shortened" : ""),
                "x",
                scale.right(),
                "y",
                TOP - 5,
                "text-anchor",
                "end",
                "fill",
                Paint.FAINT_INK);
        svg.close("svg");
    }

    private void drawAxis(Markup svg, ShopClock clock, double bottom) {
        double contextEnd = Double.NEGATIVE_INFINITY;
        for (Ticks.Tick tick : Ticks.of(scale, clock)) {
            double x = scale.x(tick.instant());
            svg.empty("line", "x1", x, "x2", x, "y1", TOP, "y2", bottom + 4, "stroke", Paint.GRID);
            if (x + 3 * tick.label().length() <= width) {
                svg.element(
                        "text",
                        tick.label(),
                        "x",
                        x,
                        "y",
                        bottom + 15,
                        "text-anchor",
                        "middle",
                        "fill",
                        Paint.FAINT_INK);
            }
            double half = 3.2 * tick.context().length();
            if (half > 0 && x - half > contextEnd && x + half <= width) {
                svg.element(
                        "text", tick.context(), "x", x, "y", bottom + 28, "text-anchor", "middle", "fill", Paint.INK);
                contextEnd = x + half;
            }
        }
    }

    private void drawLanes(Markup svg, PlanView view, Paint paint) {
        Snapshot snapshot = view.snapshot();
        Bars bars = new Bars(snapshot, now, scale, paint, colours);
        Map<String, List<Assignment>> byMachine = view.plan().byMachine();
        Map<Availability, Strip> closedTime = new HashMap<>();
        double margin = laneHeight / 8.0;
        double height = laneHeight - 2 * margin;
        double top = TOP;
        for (Machine machine : snapshot.shop().machines()) {
            List<Assignment> rows = byMachine.getOrDefault(machine.id(), List.of());
            double barTop = top + margin;
            svg.element(
                    "text",
                    Wording.cut(machine.id(), LONGEST_NAME),
                    "x",
                    scale.left() - 6,
                    "y",
                    top + laneHeight / 2.0 + 4,
                    "text-anchor",
                    "end",
                    "fill",
                    Paint.INK);
            svg.empty(
                    "line",
                    "x1",
                    scale.left(),
                    "x2",
                    scale.right(),
                    "y1",
                    top + laneHeight,
                    "y2",
                    top + laneHeight,
                    "stroke",
                    Paint.GRID);
            if (detailed) {
                rows.forEach(row -> bars.draw(svg, row, barTop, height));
            } else {
                bars.drawJoined(svg, rows, barTop, height);
            }
            // Closed time lies over the bars, which pause in it.
            closedTime
                    .computeIfAbsent(snapshot.shop().availability(machine.id()), this::closed)
                    .draw(svg, "closed", top, laneHeight, Paint.CLOSED, 0.8);
            Strip failures = new Strip(scale, 2);
            snapshot.outages().getOrDefault(machine.id(), List.of()).stream()
                    .sorted(Comparator.comparingLong(Window::from))
                    .forEach(outage -> failures.add(outage.from(), outage.to()));
            failures.draw(svg, "failed", barTop, height, paint.failure(), 1);
            if (detailed) {
                svg.open("g", "text-anchor", "middle", "font-size", 10, "pointer-events", "none");
                rows.forEach(row -> bars.label(svg, row, barTop, height));
                svg.close("g");
            }
            top += laneHeight;
        }
    }

    /** Closures narrower than a pixel are left out: over years, nights would grey the whole chart. */
    private Strip closed(Availability open) {
        Strip strip = new Strip(scale, 0);
        open.closedBetween(scale.from(), scale.to()).stream()
                .filter(span -> span.to() - span.from() >= scale.seconds(1))
                .forEach(span -> strip.add(span.from(), span.to()));
        return strip;
    }

    private void drawNow(Markup svg, double bottom) {
        double x = scale.x(now);
        svg.empty(
                "line",
                "class",
                "now",
                "x1",
                x,
                "x2",
                x,
                "y1",
                TOP - 3,
                "y2",
                bottom + 4,
                "stroke",
                Paint.NOW,
                "stroke-width",
                1.5,
                "stroke-dasharray",
                "5 2");
        // Near the right edge the label would run into the name of the time zone.
        if (x < scale.right() - 330) {
            svg.element(
                    "text",
                    "now",
                    "x",
                    x,
                    "y",
                    TOP - 5,
                    "text-anchor",
                    "middle",
                    "fill",
                    Paint.NOW,
                    "font-weight",
                    600);
        } else {
            svg.element("text", "now", "x", x + 3, "y", TOP + 9, "fill", Paint.NOW, "font-weight", 600);
        }
    }

    private static int lanes(PlanView view) {
        return view.snapshot().shop().machines().size();
    }
}
