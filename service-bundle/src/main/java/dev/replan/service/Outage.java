package dev.replan.service;

import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.SharedValues;
import dev.replan.api.store.StoreException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;

/** Words a failure of the store as the live API does. */
final class Outage {
    private Outage() {}

    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (StoreException e) {
            throw new UnavailableException(e.getMessage() + ". Try again later", e);
        }
    }

    /** The store's shared values, failing as the live API does. */
    record Values(SharedValues stored) implements SharedValues {
        @Override
        public Optional<String> get(String name) {
            return guard(() -> stored.get(name));
        }

        @Override
        public SortedMap<String, String> list(String prefix) {
            return guard(() -> stored.list(prefix));
        }

        @Override
        public void put(String name, String value) {
            guard(() -> {
                stored.put(name, value);
                return true;
            });
        }

        @Override
        public boolean putIfAbsent(String name, String value) {
            return guard(() -> stored.putIfAbsent(name, value));
        }

        @Override
        public boolean remove(String name) {
            return guard(() -> stored.remove(name));
        }
    }
}
