package dev.replan.formats.chart;

import dev.replan.formats.input.Words;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.Window;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the work on a lane: each operation with its label and details or, in a large plan, joined into strips. */
final class Bars {
    private static final double LETTER = 6;
    private static final double BEGUN_BAND = 4;
    private static final double LEAST_WIDTH = 1;

    private final Snapshot snapshot;
    private final long begunBefore;
    private final TimeScale scale;
    private final Paint paint;
    private final Map<String, String> colours;
    private final Set<Assignment> begun;
    private final Set<TaskKey> pinned;

    /** @param now the chart's now, which is later than the snapshot's for a plan that has since been replaced */
    Bars(Snapshot snapshot, long now, TimeScale scale, Paint paint, Map<String, String> colours) {
        begunBefore = snapshot.shop().progress() == ProgressMode.ASSUMED ? now : snapshot.now();
        this.snapshot = snapshot;
        this.scale = scale;
        this.paint = paint;
        this.colours = colours;
        begun = new HashSet<>(snapshot.begun());
        pinned = snapshot.pins().stream().map(Pin::task).collect(Collectors.toSet());
    }

    void drawJoined(Markup svg, List<Assignment> rows, double top, double height) {
        Strip work = new Strip(scale, 0.2);
        Strip setups = new Strip(scale, 0);
        Strip started = new Strip(scale, 0.2);
        Strip urgent = new Strip(scale, 2);
        for (Assignment row : rows) {
            (isUrgent(row) ? urgent : isBegun(row) ? started : work).add(row.start(), row.end());
            if (scale.x(row.start()) - scale.x(row.setupStart()) >= LEAST_WIDTH) {
                setups.add(row.setupStart(), row.start());
            }
        }
        work.draw(svg, "work", top, height, Paint.WORK, 1);
        setups.draw(svg, "setup", top, height, paint.setup(), 1);
        started.draw(svg, "begun", top, height, Paint.BEGUN, 1);
        urgent.draw(svg, "urgent", top, height, Paint.URGENT, 1);
    }

    void draw(Markup svg, Assignment row, double top, double height) {
        double left = scale.x(row.start());
        double width = Math.max(LEAST_WIDTH, scale.x(row.end()) - left);
        boolean urgent = isUrgent(row);
        svg.open("g", "class", "work" + (urgent ? " urgent" : "") + (isBegun(row) ? " begun" : ""))
                .element("title", details(row));
        if (row.setupStart() < row.start()) {
            double setup = Math.max(LEAST_WIDTH, left - scale.x(row.setupStart()));
            svg.empty(
                    "rect",
                    "class",
                    "setup",
                    "x",
                    left - setup,
                    "y",
                    top,
                    "width",
                    setup,
                    "height",
                    height,
                    "fill",
                    paint.setup(),
                    "stroke",
                    Paint.INK,
                    "stroke-width",
                    0.3);
        }
        String fill = urgent ? Paint.URGENT : colours.getOrDefault(row.task().order(), Paint.WORK);
        svg.empty(
                "rect",
                "x",
                left,
                "y",
                top,
                "width",
                width,
                "height",
                height,
                "fill",
                fill,
                "stroke",
                Paint.INK,
                "stroke-width",
                width < 4 ? 0.1 : 0.4);
        if (isBegun(row)) {
            svg.empty(
                    "rect",
                    "x",
                    left,
                    "y",
                    top + height - BEGUN_BAND,
                    "width",
                    width,
                    "height",
                    BEGUN_BAND,
                    "fill",
                    Paint.BEGUN);
        }
        if (isLate(row)) {
            Paint.lateMark(svg, left + width, top, Math.min(height / 2.5, Math.max(2, width / 2)));
        }
        svg.close("g");
    }

    /** Writes as much of a row's name as fits into the longest part of its bar in which the machine is open. */
    void label(Markup svg, Assignment row, double top, double height) {
        if (scale.x(row.end()) - scale.x(row.start()) < LETTER) {
            return;
        }
        Window part = snapshot.availability(row.machine()).openBetween(row.start(), row.end()).stream()
                .max(Comparator.comparingLong(open -> open.to() - open.from()))
                .orElse(new Window(row.start(), row.end()));
        double width = scale.x(part.to()) - scale.x(part.from());
        TaskKey task = row.task();
        String mark = (pinned.contains(task) ? "◆" : "") + (isUrgent(row) ? "!" : "");
        String order = mark + task.order() + (task.lot() == TaskKey.WHOLE ? "" : "·" + task.lot());
        int room = (int) ((width - 2) / LETTER);
        String tail = room < 4
                ? mark
                : mark + "…" + task.order().substring(Math.max(0, task.order().length() - room + 1 + mark.length()));
        Stream.of(order + " " + task.operation(), order, tail, mark)
                .filter(text -> Wording.width(text) <= Math.max(room, 1))
                .findFirst()
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> svg.element(
                        "text",
                        text,
                        "x",
                        scale.x(part.from()) + width / 2,
                        "y",
                        top + height / 2 + 3,
                        "fill",
                        isUrgent(row) ? "#ffffff" : Paint.INK));
    }

    private String details(Assignment row) {
        ShopClock clock = snapshot.shop().clock();
        StringJoiner lines = new StringJoiner("\n")
                .add(row.task() + " on " + row.machine() + (isUrgent(row) ? ", urgent" : "")
                        + (isBegun(row) ? ", begun" : ""));
        if (row.setupStart() < row.start()) {
            lines.add("Set-up from " + clock.describeInstant(row.setupStart()));
        }
        lines.add(clock.describeInstant(row.start()) + " to " + clock.describeInstant(row.end()));
        row.quantity().ifPresent(pieces -> lines.add(Words.number(pieces) + " pieces"));
        if (row.share() < 1) {
            lines.add(Math.round(row.share() * 100) + "% of the operation");
        }
        due(row).ifPresent(due -> lines.add("Due " + clock.describeInstant(due)));
        return lines.toString();
    }

    private OptionalLong due(Assignment row) {
        return snapshot.shop().order(row.task().order()).map(Order::due).orElse(OptionalLong.empty());
    }

    private boolean isLate(Assignment row) {
        return row.end() > due(row).orElse(Long.MAX_VALUE)
                && !snapshot.cancelled().contains(row.task().order());
    }

    private boolean isBegun(Assignment row) {
        return row.setupStart() < begunBefore || begun.contains(row);
    }

    private boolean isUrgent(Assignment row) {
        return snapshot.shop().order(row.task().order()).filter(Order::urgent).isPresent();
    }
}
