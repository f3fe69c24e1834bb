package dev.replan.api.live;

import org.osgi.annotation.versioning.ConsumerType;

/** Brings events from another system. Register one as a service, and the live service runs it. */
@ConsumerType
public interface EventSource {
    /** Returns its name for the log and the health report. */
    String name();

    /**
     * Submits events until its thread is interrupted. Acknowledge an event to its sender only after {@link
     * LiveShop#submit} has returned. A source that throws is reported, and run again after a pause.
     */
    void run(Shops shops) throws Exception;
}
