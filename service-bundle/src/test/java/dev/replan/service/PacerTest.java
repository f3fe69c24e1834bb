package dev.replan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PacerTest {
    private static final long MILLISECOND = 1_000_000;

    private final AtomicLong nanos = new AtomicLong();
    private final Pacer pacer = new Pacer(nanos::get);

    @Test
    void underLoadDecisionsTakeAFifthOfTheTime() {
        long deciding = 0;
        while (nanos.get() < 100_000 * MILLISECOND) {
            nanos.addAndGet(pacer.nanosToWait());
            pacer.charge(() -> nanos.addAndGet(10 * MILLISECOND));
            deciding += 10 * MILLISECOND;
        }
        assertThat((double) deciding / nanos.get()).isBetween(0.19, 0.21);
    }

    @Test
    void oneSlowDecisionDelaysTheNextByASecondAtMost() {
        assertThat(pacer.allows()).isTrue();
        pacer.charge(() -> nanos.addAndGet(60_000 * MILLISECOND));
        assertThat(pacer.nanosToWait()).isEqualTo(1000 * MILLISECOND);
    }
}
