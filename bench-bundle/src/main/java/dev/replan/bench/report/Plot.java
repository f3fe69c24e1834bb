package dev.replan.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line chart in SVG. Lines differ in their dashes as well as their colour. */
public final class Plot {
    private static final int LEFT = 85;
    private static final int TOP = 40;
    private static final int WIDTH = 460;
    private static final int HEIGHT = 260;
    private static final int LINE_HEIGHT = 18;
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333");
    private static final List<String> DASHES = List.of("none", "7 3", "2 2", "9 3 2 3");

    /** A point, which is marked when it has a label. */
    public record Point(double x, double y, String label) {
        public Point(double x, double y) {
            this(x, y, "");
        }
    }

    private record Line(String name, List<Point> points) {}

    private final String title;
    private final String across;
    private final String up;
    private final boolean logarithmicAcross;
    private final List<Line> lines = new ArrayList<>();

    public Plot(String title, String across, String up, boolean logarithmicAcross) {
        this.title = title;
        this.across = across;
        this.up = up;
        this.logarithmicAcross = logarithmicAcross;
    }

    public Plot line(String name, List<Point> points) {
        lines.add(new Line(name, points));
        return this;
    }

    public Block.Figure figure(String name) {
        Axis x = new Axis(points().mapToDouble(Point::x).summaryStatistics(), logarithmicAcross);
        Axis y = new Axis(points().mapToDouble(Point::y).summaryStatistics(), false);
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='12'><rect width='100%%' height='100%%' fill='#fff'/>",
                LEFT + WIDTH + 235, TOP + Math.max(HEIGHT, LINE_HEIGHT * lines.size()) + 50));
        svg.append(text(LEFT, 22, "font-size='14' font-weight='bold'", title));
        drawAxes(svg, x, y);
        for (int index = 0; index < lines.size(); index++) {
            drawLine(svg, index, x, y);
        }
        return new Block.Figure(name, title, svg.append("</svg>\n").toString());
    }

    private void drawAxes(StringBuilder svg, Axis x, Axis y) {
        for (double tick : x.ticks()) {
            svg.append(format("<path d='M%.1f %dv%d' stroke='#e1e5ea'/>", left(x, tick), TOP, HEIGHT));
            svg.append(text(left(x, tick), TOP + HEIGHT + 16, "text-anchor='middle'", Text.figure(tick)));
        }
        for (double tick : y.ticks()) {
            svg.append(format("<path d='M%d %.1fh%d' stroke='#e1e5ea'/>", LEFT, top(y, tick), WIDTH));
            svg.append(text(LEFT - 6, top(y, tick) + 4, "text-anchor='end'", Text.figure(tick)));
        }
        svg.append(text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 38, "text-anchor='middle'", across));
        svg.append(text(-TOP - HEIGHT / 2.0, 16, "text-anchor='middle' transform='rotate(-90)'", up));
    }

    private void drawLine(StringBuilder svg, int index, Axis x, Axis y) {
        Line line = lines.get(index);
        String colour = COLOURS.get(index % COLOURS.size());
        String stroke = format(
                "fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'",
                colour, DASHES.get(index % DASHES.size()));
        String course = line.points().stream()
                .map(point -> format("%.1f,%.1f", left(x, point.x()), top(y, point.y())))
                .collect(Collectors.joining(" "));
        svg.append(format("<polyline points='%s' %s/>", course, stroke));
        for (Point point : line.points()) {
            if (!point.label().isEmpty()) {
                double left = left(x, point.x());
                double top = top(y, point.y());
                svg.append(format("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", left, top, colour));
                svg.append(text(left + 5, top - 6, "font-size='11' fill='" + colour + "'", point.label()));
            }
        }
        int legend = TOP + 8 + LINE_HEIGHT * index;
        svg.append(format("<path d='M%d %dh26' %s/>", LEFT + WIDTH + 16, legend, stroke));
        svg.append(text(LEFT + WIDTH + 48, legend + 4, "", line.name()));
    }

    private Stream<Point> points() {
        return lines.stream().flatMap(line -> line.points().stream());
    }

    private static double left(Axis axis, double value) {
        return LEFT + WIDTH * axis.share(value);
    }

    private static double top(Axis axis, double value) {
        return TOP + HEIGHT * (1 - axis.share(value));
    }

    private static String text(double x, double y, String attributes, String content) {
        return format("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, Text.xml(content));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
