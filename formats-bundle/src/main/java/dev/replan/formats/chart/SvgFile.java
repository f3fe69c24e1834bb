package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.model.objective.Figures;
import dev.replan.model.shop.ShopClock;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The last section of a report as one picture: its plans beside each other or, when they are dense, one below another. */
public final class SvgFile {
    private static final int MOST_BARS = 20_000;
    private static final int CAPTION = 28;

    private SvgFile() {}

    public static void write(Report report, OutputStream out) throws IOException {
        List<PlanView> views =
                report.sections().get(report.sections().size() - 1).plans();
        GanttCharts charts = new GanttCharts(views, "chart", MOST_BARS / views.size());
        int columns = charts.sideBySide() ? 2 : 1;
        int width = columns * charts.width();
        // With an odd number, the first stands alone, so that the answers to it are beside each other.
        int gap = columns == 2 ? views.size() % 2 : 0;
        int height = (views.size() + columns - 1) / columns * (CAPTION + charts.height());
        Markup svg = new Markup().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + width + " " + height)
                .element("title", report.title())
                .empty("rect", "width", width, "height", height, "fill", "#ffffff");
        for (int index = 0; index < views.size(); index++) {
            int place = index == 0 ? 0 : index + gap;
            int left = place % columns * charts.width();
            int top = place / columns * (CAPTION + charts.height());
            svg.element(
                    "text",
                    caption(views.get(index)),
                    "x",
                    left + 4,
                    "y",
                    top + 18,
                    "font-family",
                    "system-ui, Helvetica, Arial, sans-serif",
                    "font-size",
                    13,
                    "fill",
                    Paint.INK);
            charts.draw(svg, index, "x", left, "y", top + CAPTION, "width", charts.width(), "height", charts.height());
        }
        svg.close("svg").drainTo(out);
    }

    private static String caption(PlanView view) {
        ShopClock clock = view.snapshot().shop().clock();
        Figures figures = view.figures();
        int blocked = view.plan().blocked().size();
        return view.label() + ": makespan " + Wording.duration(clock, (double) figures.makespan())
                + ", urgent lateness " + Wording.duration(clock, figures.urgentLateness())
                + ", tardiness " + Wording.duration(clock, figures.tardiness())
                + (blocked == 0 ? "" : ", " + blocked + " blocked");
    }
}
