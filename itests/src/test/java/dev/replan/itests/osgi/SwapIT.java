package dev.replan.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;

import dev.replan.api.live.LiveShop;
import dev.replan.api.live.LoggedEvent;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.live.Shops;
import dev.replan.itests.PluginJar;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.wiring.BundleWiring;

/** Swaps the strategy in force again and again while events stream in: 200 times in the profile {@code long}. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class SwapIT extends InFelix {
    private static final boolean LONG = Boolean.getBoolean("replan.long");
    private static final int SWAPS = LONG ? 200 : 15;
    private static final long EVENT_GAP_NANOS = 15_000_000;
    private static final int PAGE = 500;

    @Inject
    Shops shops;

    private final AtomicBoolean swapping = new AtomicBoolean(true);

    @Configuration
    public Option[] configuration() throws IOException {
        return felix(
                frameworkProperty("replan.data").value(scratch("data-").toString()),
                frameworkProperty("replan.clock").value("events"));
    }

    @Test
    public void swapsLoseNoEventAndLeakNothing() throws IOException {
        install("acme", "sound");
        Shop workshop = formats.readShop("shop.json", formats.workshopFile("shop.json"));
        LiveShop shop = shops.create("swaps", workshop, Map.of("strategy", "acme", "time", "200ms"));
        shop.submit(List.of(new SystemEvent.Tick("warm-up", 0)));
        long threadsBefore = ownThreads();
        CompletableFuture<List<String>> stream = CompletableFuture.supplyAsync(() -> stream(shop));

        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        try {
            for (int swap = 1; swap <= SWAPS; swap++) {
                loaders.add(swapTo("1." + swap + ".0", swap % 2 == 0 ? "sound" : "patient"));
            }
            Files.delete(plugins.resolve("acme.jar"));
        } finally {
            swapping.set(false);
        }
        List<String> sent = stream.join();

        assertThat(stored(shop)).isEqualTo(sent);
        await().until(() -> shop.view().summary().lastEvent(), last -> last == sent.size());
        assertThat(answered(shop)).isEqualTo(sent.size());
        assertThat(PlanChecker.check(
                        shop.view().snapshot(), shop.view().revision().plan()))
                .isEmpty();
        await().until(() -> alive(loaders), count -> count == 0);
        await().until(SwapIT::ownThreads, threads -> threads <= threadsBefore);
        System.out.printf(
                "%d swaps, %d events stored and answered in %d revisions, %d class loaders left, threads %d -> %d%n",
                SWAPS, sent.size(), shop.view().number(), alive(loaders), threadsBefore, ownThreads());
    }

    /** Returns once the new version has been asked for a plan. A patient one is then swapped in mid-search. */
    private WeakReference<ClassLoader> swapTo(String version, String behaviour) throws IOException {
        new PluginJar("acme", version).behaving(behaviour).dropAs(plugins.resolve("acme.jar"));
        awaitVersion("acme", version);
        await().until(() -> strategy("acme").orElseThrow().runs() > 0);
        return new WeakReference<>(Stream.of(context.getBundles())
                .filter(bundle -> bundle.getLocation().startsWith("plugin:"))
                .filter(bundle -> bundle.getVersion().toString().equals(version))
                .map(bundle -> bundle.adapt(BundleWiring.class).getClassLoader())
                .findFirst()
                .orElseThrow());
    }

    /** Every tick calls for a full reschedule. */
    private List<String> stream(LiveShop shop) {
        List<String> sent = new ArrayList<>(List.of("warm-up"));
        while (swapping.get()) {
            String id = "tick-" + sent.size();
            shop.submit(List.of(new SystemEvent.Tick(id, sent.size())));
            sent.add(id);
            LockSupport.parkNanos(EVENT_GAP_NANOS);
        }
        return sent;
    }

    private static List<String> stored(LiveShop shop) {
        List<String> ids = new ArrayList<>();
        List<LoggedEvent> page = shop.events(0, PAGE);
        while (!page.isEmpty()) {
            page.forEach(logged -> ids.add(logged.event().id()));
            page = shop.events(page.get(page.size() - 1).sequence(), PAGE);
        }
        return ids;
    }

    private static long answered(LiveShop shop) {
        long events = 0;
        List<RevisionSummary> page = shop.history(Long.MAX_VALUE, PAGE);
        while (!page.isEmpty()) {
            events += page.stream().mapToLong(RevisionSummary::eventCount).sum();
            page = shop.history(page.get(page.size() - 1).number(), PAGE);
        }
        return events;
    }

    private static long alive(List<WeakReference<ClassLoader>> loaders) {
        System.gc();
        return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
    }

    /** A pool lets an idle thread go after a minute, which only the long run waits for. */
    private static long ownThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().startsWith("replan"))
                .filter(thread -> LONG
                        || Stream.of(thread.getValue())
                                .noneMatch(frame -> frame.getMethodName().equals("getTask")))
                .count();
    }
}
