package dev.replan.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.live.EventSource;
import dev.replan.api.live.Shops;
import dev.replan.api.live.Subscription;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PluginsTest extends EngineFixture {
    @Test
    void aListenerThatThrowsOrHangsHarmsNobody() {
        open(Map.of("policy", "never"));
        AtomicLong heard = new AtomicLong(-1);
        engine.subscribe((shop, view) -> {
            throw new AssertionError("broken");
        });
        Semaphore never = new Semaphore(0);
        engine.subscribe((shop, view) -> never.acquireUninterruptibly());
        engine.subscribe((shop, view) -> heard.set(view.number()));
        soon().until(() -> heard.get() == 0);

        submit(status("s", 1));
        submit(status("t", 2));
        long number = answered().number();
        soon().untilAsserted(() -> assertThat(heard).hasValue(number));
        never.release(10);
    }

    @Test
    void aSourceThatFailsIsReportedAndRunAgainUntilItIsRemoved() throws InterruptedException {
        open();
        AtomicInteger runs = new AtomicInteger();
        CountDownLatch ended = new CountDownLatch(1);
        Subscription subscription = engine.run(new EventSource() {
            @Override
            public String name() {
                return "scanner";
            }

            @Override
            public void run(Shops shops) throws IOException, InterruptedException {
                if (runs.incrementAndGet() == 1) {
                    throw new IOException("unplugged");
                }
                try {
                    shops.shop("cell").submit(List.of(status("s", 1)));
                    new CountDownLatch(1).await();
                } finally {
                    ended.countDown();
                }
            }
        });

        soon().until(() -> engine.health().warnings().toString().matches(".*scanner.*unplugged.*"));
        soon().until(() -> cell().events(0, 1).size() == 1);
        subscription.close();
        assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(engine.health().warnings()).isEmpty();
    }
}
