package dev.replan.mqtt;

import dev.replan.model.InputException;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/** Where and how to connect, as {@link MqttConfiguration} describes. */
public record Broker(String url, String prefix, String client, String username, String password, boolean plans) {
    private static final int CONNECT_SECONDS = 10;
    private static final int KEEP_ALIVE_SECONDS = 30;
    private static final int MOST_IN_FLIGHT = 1000;

    void validate() {
        if (!url.matches("(tcp|ssl|ws|wss)://[^@\\s]+")) {
            throw new InputException(
                    "dev.replan.mqtt.cfg, url",
                    "give the broker as tcp://HOST:1883 or ssl://HOST:8883, and a login in username and password");
        }
        if (!prefix.matches("[^+#$/\\p{Cntrl}]([^+#\\p{Cntrl}]*[^+#/\\p{Cntrl}])?")) {
            throw new InputException(
                    "dev.replan.mqtt.cfg, prefix",
                    "\"" + prefix + "\" cannot be used; give topic levels such as plant/replan, without + or #");
        }
    }

    /** A session that is not clean makes the broker keep events while this service is away. */
    MqttConnectOptions options(boolean clean) {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(clean);
        options.setConnectionTimeout(CONNECT_SECONDS);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        options.setMaxInflight(MOST_IN_FLIGHT);
        if (!username.isEmpty()) {
            options.setUserName(username);
            options.setPassword(password.toCharArray());
        }
        return options;
    }

    @Override
    public String toString() {
        return url;
    }
}
