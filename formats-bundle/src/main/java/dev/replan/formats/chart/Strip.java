package dev.replan.formats.chart;

import java.util.ArrayList;
import java.util.List;

/** Spans of time on one lane, drawn as one path. Spans that nearly touch are joined, which bounds its size. */
final class Strip {
    private static final double LEAST_GAP = 0.5;

    private final TimeScale scale;
    private final double least;
    private final List<double[]> spans = new ArrayList<>();

    /** @param least the width in pixels that the shortest span is given */
    Strip(TimeScale scale, double least) {
        this.scale = scale;
        this.least = least;
    }

    /** Adds a span that begins no earlier than the last. */
    void add(long from, long to) {
        if (to <= from || to <= scale.from() || from >= scale.to()) {
            return;
        }
        double left = scale.x(from);
        double right = Math.max(scale.x(to), left + least);
        double[] last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null && left - last[1] < LEAST_GAP) {
            last[1] = Math.max(last[1], right);
        } else {
            spans.add(new double[] {left, right});
        }
    }

    void draw(Markup svg, String kind, double top, double height, String fill, double opacity) {
        if (spans.isEmpty()) {
            return;
        }
        StringBuilder path = new StringBuilder();
        for (double[] span : spans) {
            path.append('M').append(Markup.number(span[0])).append(' ').append(Markup.number(top + height / 2));
            path.append('H').append(Markup.number(span[1]));
        }
        svg.empty(
                "path",
                "class",
                kind,
                "d",
                path,
                "stroke",
                fill,
                "stroke-width",
                height,
                "opacity",
                opacity,
                "pointer-events",
                "none");
    }
}
