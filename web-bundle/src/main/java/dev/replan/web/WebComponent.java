package dev.replan.web;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.api.live.Shops;
import dev.replan.api.plugins.PluginFile;
import dev.replan.api.plugins.Plugins;
import dev.replan.api.schedule.Scheduler;
import dev.replan.web.http.BoardServlet;
import dev.replan.web.http.HttpLimits;
import jakarta.servlet.Servlet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Registers the servlets while the live service runs. */
@Component(
        immediate = true,
        service = {})
public final class WebComponent {
    private static final String WHITEBOARD = "osgi.http.whiteboard.servlet.";

    private final WebApplication application;
    private final List<ServiceRegistration<Servlet>> servlets;
    private final Announcement announcement;

    /** Absent in a host, such as Karaf, that installs bundles its own way. */
    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Plugins plugins;

    @Activate
    public WebComponent(
            BundleContext context,
            @Reference Shops shops,
            @Reference Scheduler scheduler,
            @Reference Formats formats,
            @Reference JsonText text) {
        boolean wallClock = !"events".equals(context.getProperty("replan.clock"));
        application = new WebApplication(
                new Services(shops, scheduler, formats, text, this::pluginFiles, wallClock),
                HttpLimits.from(context::getProperty),
                Optional.ofNullable(System.getenv("REPLAN_TOKEN"))
                        .map(String::strip)
                        .filter(token -> !token.isEmpty()),
                Announcement::firstToken);
        servlets = List.of(
                register(context, application.api(), "replan-api", "/api/*", "/health", "/metrics"),
                register(context, new BoardServlet(), "replan-board", "/"));
        announcement = new Announcement(context);
    }

    @Deactivate
    void deactivate() {
        announcement.close();
        application.close();
        servlets.forEach(ServiceRegistration::unregister);
    }

    private List<PluginFile> pluginFiles() {
        Plugins watcher = plugins;
        return watcher == null ? List.of() : watcher.files();
    }

    private static ServiceRegistration<Servlet> register(
            BundleContext context, Servlet servlet, String name, String... patterns) {
        Map<String, Object> properties = Map.of(
                WHITEBOARD + "name", name, WHITEBOARD + "pattern", patterns, WHITEBOARD + "asyncSupported", true);
        return context.registerService(Servlet.class, servlet, FrameworkUtil.asDictionary(properties));
    }
}
