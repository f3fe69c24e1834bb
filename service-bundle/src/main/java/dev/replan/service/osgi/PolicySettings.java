package dev.replan.service.osgi;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** One shop's configuration, {@code dev.replan.policy~SHOP}, handed to the engine whenever it changes. */
@Component(configurationPid = PolicySettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PolicyConfiguration.class, factory = true)
public final class PolicySettings {
    static final String PID = "dev.replan.policy";
    private static final Pattern FRAMEWORK_KEY =
            Pattern.compile("shop|(service|component|felix|osgi)\\..*|.*\\.target");

    private final LiveService service;
    private String shop = "";

    @Activate
    public PolicySettings(@Reference LiveService service) {
        this.service = service;
    }

    @Activate
    @Modified
    void apply(Map<String, Object> properties) {
        Map<String, String> settings = new HashMap<>();
        properties.forEach((key, value) -> {
            if (!FRAMEWORK_KEY.matcher(key).matches()) {
                settings.put(key, String.valueOf(value));
            }
        });
        String pid = String.valueOf(properties.get("service.pid"));
        shop = String.valueOf(properties.getOrDefault("shop", pid.substring(pid.indexOf('~') + 1)));
        service.configure(shop, settings);
    }

    @Deactivate
    void withdraw(int reason) {
        if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
            service.configure(shop, Map.of());
        }
    }
}
