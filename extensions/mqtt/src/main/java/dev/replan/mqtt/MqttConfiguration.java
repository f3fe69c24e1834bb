package dev.replan.mqtt;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@code dev.replan.mqtt.cfg}. */
@ObjectClassDefinition(name = "Replan MQTT", description = "The broker that events come from and plans go to.")
public @interface MqttConfiguration {
    @AttributeDefinition(description = "The broker, such as tcp://broker:1883 or ssl://broker:8883.")
    String url() default "";

    @AttributeDefinition(description = "What every topic begins with.")
    String prefix() default "replan";

    @AttributeDefinition(
            description = "With a dash and the shop's id, the client id. Instances of one service share it.")
    String client() default "replan";

    @AttributeDefinition(required = false)
    String username() default "";

    @AttributeDefinition(required = false, type = AttributeType.PASSWORD)
    String password() default "";

    @AttributeDefinition(description = "Whether the whole plan is published, beside the dispatch lists.")
    boolean plans() default true;
}
