package dev.replan.simulator;

import dev.replan.api.live.EventSource;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.Shops;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** The simulated floor of {@code serve --demo}. It runs inside the service, which starts it again should it fail. */
@Component(
        service = {},
        immediate = true)
public final class DemoFloor implements EventSource {
    /** Under the event clock, a simulated minute takes six seconds. */
    private static final double SPEED = 10;

    private final boolean eventClock;

    /** The framework withdraws the service when the bundle stops. */
    @Activate
    public DemoFloor(BundleContext context) {
        eventClock = "events".equals(context.getProperty("replan.clock"));
        if (Boolean.parseBoolean(context.getProperty("replan.demo"))) {
            context.registerService(EventSource.class, this, null);
        }
    }

    @Override
    public String name() {
        return "demo floor";
    }

    @Override
    public void run(Shops shops) throws InterruptedException {
        if (!shops.ids().contains(DemoShop.ID)) {
            shops.create(DemoShop.ID, DemoShop.make(Habits.USUAL.seed()), DemoShop.SETTINGS);
        }
        LiveLink link = new LiveLink(shops.shop(DemoShop.ID));
        try {
            new Simulation(link, Habits.USUAL, UUID.randomUUID() + "-")
                    .run(
                            eventClock ? Pace.times(SPEED) : Pace.following(link.live()::now),
                            Long.MAX_VALUE,
                            Long.MAX_VALUE,
                            event -> {});
        } catch (NotFoundException deleted) {
            LoggerFactory.getLogger(DemoFloor.class).info("The demo floor stops, as its shop was deleted");
        }
        // A source runs until it is interrupted.
        new CountDownLatch(1).await();
    }

    private record LiveLink(LiveShop live) implements Link {
        @Override
        public Shop shop() {
            return live.view().shop();
        }

        @Override
        public Plan plan() {
            return live.view().revision().plan();
        }

        @Override
        public Standing standing() {
            return Standing.of(live.view().state());
        }

        @Override
        public void send(List<Event> events) {
            live.submit(events);
        }
    }
}
