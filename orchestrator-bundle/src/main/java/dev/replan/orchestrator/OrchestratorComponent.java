package dev.replan.orchestrator;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.strategy.Strategy;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The orchestrator as an OSGi service, following strategies and impact measures as they come and go. */
@Component(service = Scheduler.class, immediate = true)
public final class OrchestratorComponent extends Orchestrator {
    @Activate
    public OrchestratorComponent(@Reference RightShift rightShift, @Reference Monitor monitor) {
        super(rightShift, monitor);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void bindStrategy(Strategy strategy, ServiceReference<Strategy> reference) {
        install(strategy, Origin.of(reference.getBundle()));
    }

    void unbindStrategy(Strategy strategy) {
        remove(strategy);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void bindMeasure(ImpactMeasure measure, ServiceReference<ImpactMeasure> reference) {
        installMeasure(measure, Origin.of(reference.getBundle()));
    }

    void unbindMeasure(ImpactMeasure measure) {
        removeMeasure(measure);
    }
}
