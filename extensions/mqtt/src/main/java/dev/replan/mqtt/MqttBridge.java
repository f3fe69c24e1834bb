package dev.replan.mqtt;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.api.live.EventSource;
import dev.replan.api.live.Health;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.Shops;
import dev.replan.api.live.Subscription;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Keeps a connection for each shop that this instance writes. When it throws, the service runs it again. */
@Component(configurationPid = "dev.replan.mqtt", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = MqttConfiguration.class)
public final class MqttBridge implements EventSource {
    private static final long CHECK_MILLIS = 500;

    private final Broker broker;
    private final Formats formats;
    private final JsonText json;

    @Activate
    public MqttBridge(MqttConfiguration settings, @Reference Formats formats, @Reference JsonText json) {
        this(
                new Broker(
                        settings.url().strip(),
                        settings.prefix().strip(),
                        settings.client().strip(),
                        settings.username(),
                        settings.password(),
                        settings.plans()),
                formats,
                json);
    }

    MqttBridge(Broker broker, Formats formats, JsonText json) {
        this.broker = broker;
        this.formats = formats;
        this.json = json;
    }

    @Override
    public String name() {
        return "MQTT";
    }

    @Override
    public void run(Shops shops) throws MqttException, IOException, InterruptedException {
        broker.validate();
        Map<String, ShopLink> links = new HashMap<>();
        Semaphore news = new Semaphore(0);
        Subscription subscription = shops.subscribe((shop, view) -> news.release());
        try (subscription) {
            while (!Thread.currentThread().isInterrupted()) {
                follow(shops, links);
                if (news.tryAcquire(CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
            }
        } finally {
            links.values().forEach(ShopLink::close);
        }
    }

    private void follow(Shops shops, Map<String, ShopLink> links) throws MqttException, IOException {
        Map<String, Health.Role> roles = shops.health().shops();
        for (String id : List.copyOf(links.keySet())) {
            if (roles.get(id) != Health.Role.ACTIVE) {
                try (ShopLink link = Objects.requireNonNull(links.remove(id))) {
                    if (!roles.containsKey(id)) {
                        link.withdraw();
                    }
                }
            }
        }
        for (Map.Entry<String, Health.Role> role : roles.entrySet()) {
            if (role.getValue() == Health.Role.ACTIVE) {
                linkOf(shops.shop(role.getKey()), links).publish(json);
            }
        }
    }

    private ShopLink linkOf(LiveShop shop, Map<String, ShopLink> links) throws MqttException {
        ShopLink link = links.get(shop.id());
        if (link != null) {
            if (link.serves(shop)) {
                return link;
            }
            link.close();
        }
        ShopLink fresh = new ShopLink(broker, shop, formats);
        links.put(shop.id(), fresh);
        fresh.connect();
        return fresh;
    }
}
