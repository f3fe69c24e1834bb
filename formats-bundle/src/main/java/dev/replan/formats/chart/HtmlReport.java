package dev.replan.formats.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.formats.input.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A report as one HTML file, which needs no network and runs no script. */
public final class HtmlReport {
    /** Of a longer report, only the first section and the last ones get charts. */
    private static final int MOST_CHARTED = 25;
    /** The operations that a whole report draws one by one. The last section has as many again. */
    private static final int MOST_BARS = 20_000;

    private HtmlReport() {}

    public static void write(Report report, OutputStream out) throws IOException {
        String title = report.title().isBlank() ? "Plan" : report.title();
        Markup html = new Markup()
                .raw("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head")
                .open("meta", "charset", "utf-8");
        html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'")
                .element("title", title)
                .open("style")
                .raw(new String(Resources.bytes("chart/report.css"), UTF_8))
                .close("style")
                .close("head")
                .open("body")
                .element("h1", title);
        List<Report.Section> sections = report.sections();
        if (sections.size() > MOST_CHARTED) {
            html.element("p", "Charts are drawn for the first section and the last " + (MOST_CHARTED - 1) + ".");
        }
        for (int index = 0; index < sections.size(); index++) {
            Report.Section section = sections.get(index);
            html.open("section");
            describe(html, section);
            if (index == 0 || sections.size() - index < MOST_CHARTED) {
                int sharedBy = section.plans().size()
                        * (index == sections.size() - 1 ? 1 : Math.min(sections.size(), MOST_CHARTED));
                draw(html, section.plans(), new GanttCharts(section.plans(), "chart" + index, MOST_BARS / sharedBy));
            }
            html.close("section").drainTo(out);
        }
        html.close("body").close("html").drainTo(out);
    }

    private static void describe(Markup html, Report.Section section) {
        if (!section.heading().isEmpty()) {
            html.element("h2", section.heading());
        }
        section.text().lines().filter(line -> !line.isBlank()).forEach(line -> html.element("p", line));
        PlanFacts.compare(html, section.plans());
    }

    private static void draw(Markup html, List<PlanView> views, GanttCharts charts) {
        html.open("div", "class", charts.sideBySide() ? "charts beside" : "charts");
        for (int index = 0; index < views.size(); index++) {
            html.open("figure").element("figcaption", views.get(index).label());
            charts.draw(html, index);
            PlanFacts.lists(html, views.get(index));
            html.close("figure");
        }
        html.close("div");
    }
}
