package dev.replan.formats.json;

import dev.replan.api.format.JsonText;
import dev.replan.api.schedule.Revision;
import dev.replan.model.event.Event;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import org.osgi.service.component.annotations.Component;

/** Writes values as JSON on one line. */
@Component
public final class StandardJsonText implements JsonText {
    @Override
    public String shop(Shop shop) {
        return JsonOutput.line(shop.clock(), out -> ShopWriter.shop(out, shop));
    }

    @Override
    public String order(Order order, ShopClock clock) {
        return JsonOutput.line(clock, out -> ShopWriter.order(out, order));
    }

    @Override
    public String event(Event event, ShopClock clock) {
        return JsonOutput.line(clock, out -> EventWriter.event(out, event));
    }

    @Override
    public String plan(Plan plan, Figures figures, ShopClock clock) {
        return JsonOutput.line(clock, out -> PlanWriter.plan(out, plan, figures));
    }

    @Override
    public String revision(Revision revision, ShopClock clock) {
        return JsonOutput.line(clock, out -> RevisionJson.write(out, revision));
    }

    @Override
    public String revision(long number, Revision revision, ShopClock clock) {
        return JsonOutput.line(clock, out -> {
            out.number("revision", (double) number);
            RevisionJson.write(out, revision);
        });
    }
}
