package dev.replan.rules;

import dev.replan.api.rule.PriorityRule;
import dev.replan.api.strategy.Strategy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers each priority rule as a strategy of the rule's own bundle, so that its version decides between namesakes. */
@Component(immediate = true)
public final class RuleRegistrar {
    private static final Logger LOG = LoggerFactory.getLogger(RuleRegistrar.class);

    private final Map<ServiceReference<PriorityRule>, ServiceRegistration<Strategy>> strategies =
            new ConcurrentHashMap<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void bindRule(PriorityRule rule, ServiceReference<PriorityRule> reference) {
        Bundle owner = reference.getBundle();
        if (owner != null) {
            strategies.put(
                    reference, owner.getBundleContext().registerService(Strategy.class, new RuleStrategy(rule), null));
        }
    }

    void unbindRule(ServiceReference<PriorityRule> reference) {
        ServiceRegistration<Strategy> registration = strategies.remove(reference);
        if (registration == null) {
            return;
        }
        try {
            registration.unregister();
        } catch (IllegalStateException gone) {
            LOG.debug("The rule's bundle has stopped and taken its strategy with it", gone);
        }
    }
}
