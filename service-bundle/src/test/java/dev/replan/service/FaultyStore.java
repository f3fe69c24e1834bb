package dev.replan.service;

import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.SharedValues;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A real store whose writes can be made to fail, before or after they commit, or to wait. */
final class FaultyStore implements Store {
    volatile boolean full;
    volatile boolean losesAnswers;
    volatile CountDownLatch gate = new CountDownLatch(0);
    final AtomicInteger appends = new AtomicInteger();
    final AtomicLong eventsRead = new AtomicLong();
    private final Store real;

    FaultyStore(Store real) {
        this.real = real;
    }

    @Override
    public List<String> shops() {
        return real.shops();
    }

    @Override
    public Optional<Journal> create(String shop, Batch first) {
        requireRoom();
        return real.create(shop, first).map(this::watched);
    }

    @Override
    public Optional<Journal> claim(String shop) {
        requireRoom();
        return real.claim(shop).map(this::watched);
    }

    @Override
    public void heartbeat() {
        real.heartbeat();
    }

    @Override
    public SharedValues values() {
        return real.values();
    }

    @Override
    public void close() {
        real.close();
    }

    private void requireRoom() {
        if (full) {
            throw new StoreException("The disk is full");
        }
    }

    private Journal watched(Journal journal) {
        return (Journal) Proxy.newProxyInstance(
                Journal.class.getClassLoader(), new Class<?>[] {Journal.class}, (proxy, method, arguments) -> {
                    boolean append = method.getName().equals("append");
                    if (append) {
                        appends.incrementAndGet();
                        gate.await();
                        requireRoom();
                    }
                    Object result = method.invoke(journal, arguments);
                    if (append && losesAnswers) {
                        throw new StoreException("The connection broke");
                    }
                    if (method.getName().equals("events")) {
                        eventsRead.addAndGet(((List<?>) result).size());
                    }
                    return result;
                });
    }
}
