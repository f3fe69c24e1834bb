package dev.replan.formats.chart;

/** The key under a chart. */
final class Legend {
    static final int HEIGHT = 26;
    private static final int SWATCH = 16;
    private static final double LETTER = 6;

    private final Markup svg;
    private final double top;
    private double x;

    private Legend(Markup svg, double left, double top) {
        this.svg = svg;
        this.top = top;
        x = left;
    }

    /** @param detailed whether the chart shows each operation on its own */
    static void draw(Markup svg, Paint paint, double left, double top, boolean detailed) {
        Legend legend = new Legend(svg, left, top);
        if (detailed) {
            legend.swatch(paint.setup()).label("Set-up");
            legend.swatch(Paint.WORK);
            svg.empty("rect", "x", legend.x, "y", top + 8, "width", SWATCH, "height", 4, "fill", Paint.BEGUN);
            legend.label("Begun");
            legend.swatch(Paint.URGENT).label("! Urgent");
            legend.swatch(Paint.WORK);
            Paint.lateMark(svg, legend.x + SWATCH, top, 8);
            legend.label("After due");
        } else {
            legend.swatch(Paint.WORK).label("Work");
            legend.swatch(paint.setup()).label("Set-up");
            legend.swatch(Paint.BEGUN).label("Begun");
            legend.swatch(Paint.URGENT).label("Urgent");
        }
        legend.swatch(Paint.CLOSED).label("Closed");
        legend.swatch(paint.failure()).label("Failed");
        svg.element(
                "text",
                detailed ? "◆ Pinned" : "Too many operations to show one by one",
                "x",
                legend.x,
                "y",
                top + 10,
                "fill",
                Paint.FAINT_INK);
    }

    private Legend swatch(String fill) {
        svg.empty(
                "rect",
                "x",
                x,
                "y",
                top,
                "width",
                SWATCH,
                "height",
                12,
                "fill",
                fill,
                "stroke",
                Paint.FAINT_INK,
                "stroke-width",
                0.5);
        return this;
    }

    private void label(String text) {
        svg.element("text", text, "x", x + SWATCH + 4, "y", top + 10, "fill", Paint.FAINT_INK);
        x += SWATCH + 18 + text.length() * LETTER;
    }
}
