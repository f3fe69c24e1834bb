package dev.replan.mqtt;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.ShopView;
import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One shop's connection. Its client id names the shop, so the broker's session, with the events that wait in it, passes
 * to whichever instance writes the shop.
 */
final class ShopLink implements MqttCallback, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ShopLink.class);
    private static final int AT_LEAST_ONCE = 1;
    private static final long ANSWER_MILLIS = 30_000;
    private static final long FAREWELL_MILLIS = 1_000;

    private final Broker broker;
    private final Topics topics;
    private final LiveShop shop;
    private final Formats formats;
    private final MqttAsyncClient client;
    private final Map<String, String> retained = new HashMap<>();
    private long published = -1;

    ShopLink(Broker broker, LiveShop shop, Formats formats) throws MqttException {
        this.broker = broker;
        this.shop = shop;
        this.formats = formats;
        topics = new Topics(broker.prefix(), shop.id());
        client = new MqttAsyncClient(broker.url(), broker.client() + "-" + shop.id(), new MemoryPersistence());
    }

    void connect() throws MqttException {
        client.setCallback(this);
        client.connect(broker.options(false)).waitForCompletion(ANSWER_MILLIS);
        IMqttToken subscription = client.subscribe(topics.events(), AT_LEAST_ONCE);
        subscription.waitForCompletion(ANSWER_MILLIS);
        if (subscription.getGrantedQos()[0] != AT_LEAST_ONCE) {
            throw new MqttException(MqttException.REASON_CODE_SUBSCRIBE_FAILED);
        }
    }

    boolean serves(LiveShop present) {
        return shop == present && client.isConnected();
    }

    /** Publishes what has changed since this connection last did. */
    void publish(JsonText json) throws MqttException, IOException {
        ShopView view = shop.view();
        if (view.number() == published) {
            return;
        }
        Shop plant = view.shop();
        String revision = json.revision(view.number(), view.revision(), plant.clock());
        for (Map.Entry<String, String> list :
                Messages.dispatchLists(revision, plant).entrySet()) {
            retain(topics.dispatch(list.getKey()), list.getValue());
        }
        if (broker.plans()) {
            retain(topics.plan(), revision);
        }
        published = view.number();
    }

    private void retain(String topic, String text) throws MqttException {
        if (!text.equals(retained.put(topic, text))) {
            client.publish(topic, text.getBytes(StandardCharsets.UTF_8), AT_LEAST_ONCE, true)
                    .waitForCompletion(ANSWER_MILLIS);
        }
    }

    /** Takes a deleted shop's plans and session off the broker. */
    void withdraw() throws MqttException {
        if (client.isConnected()) {
            for (String topic : List.copyOf(retained.keySet())) {
                retain(topic, "");
            }
            client.disconnect(FAREWELL_MILLIS).waitForCompletion(ANSWER_MILLIS);
        }
        client.connect(broker.options(true)).waitForCompletion(ANSWER_MILLIS);
    }

    /**
     * The client acknowledges a message when this returns. When the store is lost it throws, which ends the connection,
     * and the broker keeps the message.
     */
    @Override
    public void messageArrived(String topic, MqttMessage message) throws MqttException {
        byte[] content = message.getPayload();
        if (content.length == 0) {
            return;
        }
        try {
            Shop plant = shop.view().shop();
            shop.submit(formats.readEvents(topic, content, plant, OptionalLong.of(shop.now())));
        } catch (InputException refusal) {
            LOG.warn("A message on {} is refused: {}", topic, refusal.getMessage());
            byte[] answer = Messages.refusal(refusal, content).getBytes(StandardCharsets.UTF_8);
            client.publish(topics.refused(), answer, AT_LEAST_ONCE, false);
        }
    }

    @Override
    public void connectionLost(Throwable cause) {
        LOG.warn("Shop {} lost its connection to {}: {}", shop.id(), broker, String.valueOf(cause));
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
        // Whoever publishes waits on the token.
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            client.disconnectForcibly(FAREWELL_MILLIS, FAREWELL_MILLIS, client.isConnected());
            client.close(true);
        } catch (MqttException e) {
            LOG.debug("The connection of shop {} was closed already", shop.id(), e);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
