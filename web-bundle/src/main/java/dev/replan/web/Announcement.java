package dev.replan.web;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells whoever started the service where it listens, once the HTTP server knows its port. */
final class Announcement extends ServiceTracker<Object, Object> {
    private static final Logger LOG = LoggerFactory.getLogger(Announcement.class);

    private final Set<String> announced = ConcurrentHashMap.newKeySet();

    Announcement(BundleContext context) {
        super(context, "org.osgi.service.servlet.runtime.HttpServiceRuntime", null);
        open(true);
    }

    /** Printed, and not logged, so that it does not travel to a log collector. */
    static void firstToken(String token) {
        System.out.println("The administrator's token, shown only this once: " + token);
    }

    @Override
    public Object addingService(ServiceReference<Object> server) {
        modifiedService(server, server);
        return server;
    }

    @Override
    public void modifiedService(ServiceReference<Object> server, Object tracked) {
        if (server.getProperty("osgi.http.endpoint") instanceof String[] endpoints) {
            Stream.of(endpoints).filter(announced::add).forEach(Announcement::listening);
        }
    }

    private static void listening(String endpoint) {
        String address = endpoint.replaceFirst("/$", "");
        System.out.println("Listening on " + address);
        if (address.startsWith("http:") && !address.matches("http://(127\\.|localhost|\\[[0:]+1]).*")) {
            LOG.warn("{} is open to the network without TLS, so tokens travel in the clear", address);
        }
    }
}
