package dev.replan.formats.json;

import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.OutputStream;

/** Writes JSON files, with a line for each order and operation. */
public final class JsonFiles {
    private JsonFiles() {}

    public static void writeShop(Shop shop, OutputStream target) throws IOException {
        JsonOutput.file(shop.clock(), out -> ShopWriter.shop(out, shop), target);
    }

    /** The revisions of a replay, or else the report's one plan. */
    public static void writeReport(Report report, OutputStream target) throws IOException {
        PlanView result = report.result();
        JsonOutput.file(
                result.snapshot().shop().clock(),
                report.revisions().isEmpty()
                        ? out -> PlanWriter.plan(out, result.plan(), result.figures())
                        : out -> out.objects("revisions", report.revisions(), RevisionJson::write),
                target);
    }
}
