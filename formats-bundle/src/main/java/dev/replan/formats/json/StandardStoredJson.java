package dev.replan.formats.json;

import dev.replan.api.format.StoredJson;
import dev.replan.api.schedule.Revision;
import dev.replan.formats.input.FaultList;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import java.io.StringReader;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** Keeps values in the JSON of the files, with the second as its unit. */
@Component
public final class StandardStoredJson implements StoredJson {
    private static final ShopClock SECONDS = new ShopClock(ShopUnit.SECOND, Optional.empty(), ZoneOffset.UTC);

    @Override
    public String encode(Shop shop) {
        return JsonOutput.line(shop.clock(), out -> ShopWriter.shop(out, shop));
    }

    @Override
    public String encode(Order order) {
        return JsonOutput.line(SECONDS, out -> ShopWriter.order(out, order));
    }

    @Override
    public String encode(Event event) {
        return JsonOutput.line(SECONDS, out -> EventWriter.event(out, event));
    }

    @Override
    public String encode(Plan plan) {
        return JsonOutput.line(SECONDS, out -> PlanWriter.work(out, plan));
    }

    @Override
    public String encode(Revision revision) {
        return JsonOutput.line(SECONDS, out -> RevisionJson.writeExact(out, revision));
    }

    @Override
    public Shop decodeShop(String json) {
        return decode(faults -> ShopReader.read(() -> new StringReader(json), faults));
    }

    @Override
    public Order decodeOrder(String json) {
        return decode(faults ->
                new OrderReader(SECONDS).read(new JsonTree(faults).object(new StringReader(json), "the order")));
    }

    @Override
    public Event decodeEvent(String json) {
        List<Event> events = new EventReader(SECONDS, null, OptionalLong.empty()).read(new StringReader(json));
        if (events.size() != 1) {
            throw new InputException(
                    "stored event", "there are " + events.size() + " events in place of one; restore a backup");
        }
        return events.get(0);
    }

    @Override
    public Plan decodePlan(String json) {
        return decode(
                faults -> PlanReader.plan(PlanReader.tree(faults, SECONDS).object(new StringReader(json), "the plan")));
    }

    @Override
    public Revision decodeRevision(String json) {
        return decode(faults -> RevisionJson.readExact(
                PlanReader.tree(faults, SECONDS).object(new StringReader(json), "the revision")));
    }

    private static <T> T decode(Function<FaultList, T> reading) {
        FaultList faults = FaultList.withoutLimits();
        T value = reading.apply(faults);
        faults.throwIfAny();
        return value;
    }
}
