package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The colours and patterns of a chart. Each meaning has a pattern or mark besides its colour, so that it prints. */
final class Paint {
    static final String INK = "#1d2733";
    static final String FAINT_INK = "#5b6776";
    static final String GRID = "#e3e7ec";
    static final String CLOSED = "#d5d9df";
    static final String URGENT = "#c81e1e";
    static final String LATE = "#7a3e00";
    static final String NOW = "#0b57d0";
    static final String WORK = "#9cc3e6";
    static final String BEGUN = "#4a5563";

    private static final List<String> ORDERS = List.of(
            "#9cc3e6", "#f7cf8c", "#a6d8a8", "#cdb7e8", "#f3ea8f", "#8fd8d2", "#e6c0a8", "#b4bdf5", "#cfe08e",
            "#eebbe0", "#b9e6f7", "#d6c98f");

    private final String prefix;

    /** @param prefix what keeps the ids of one chart's patterns apart from those of another on the page */
    Paint(String prefix) {
        this.prefix = prefix;
    }

    /** A colour for each order, the same in all of these plans. */
    static Map<String, String> orderColours(List<PlanView> views) {
        Map<String, String> colours = new HashMap<>();
        for (PlanView view : views) {
            view.snapshot()
                    .shop()
                    .orders()
                    .forEach(order -> colours.putIfAbsent(order.id(), ORDERS.get(colours.size() % ORDERS.size())));
        }
        return colours;
    }

    String setup() {
        return "url(#" + prefix + "-setup)";
    }

    String failure() {
        return "url(#" + prefix + "-failure)";
    }

    void define(Markup svg) {
        svg.open("defs");
        pattern(svg, "setup", 3, "#ffffff", INK, "M1 0v3");
        pattern(svg, "failure", 6, "#fde8e8", URGENT, "M3 0v6M0 3h6");
        svg.close("defs");
    }

    /** A small triangle in the upper right corner of a bar that ends after its order is due. */
    static void lateMark(Markup svg, double right, double top, double size) {
        String side = Markup.number(size);
        svg.empty(
                "path",
                "d",
                "M" + Markup.number(right) + " " + Markup.number(top) + "v" + side + "l-" + side + " -" + side + "z",
                "fill",
                LATE);
    }

    private void pattern(Markup svg, String name, int size, String ground, String ink, String lines) {
        svg.open(
                        "pattern",
                        "id",
                        prefix + "-" + name,
                        "width",
                        size,
                        "height",
                        size,
                        "patternUnits",
                        "userSpaceOnUse",
                        "patternTransform",
                        "rotate(45)")
                .empty("rect", "width", size, "height", size, "fill", ground)
                .empty("path", "d", lines, "stroke", ink, "stroke-width", 1)
                .close("pattern");
    }
}
