package dev.replan.web.auth;

import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.SharedValues;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Shared values in a map, which a test can take away. */
final class MemoryValues implements SharedValues {
    final SortedMap<String, String> values = new TreeMap<>();
    boolean lost;

    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(reach().get(name));
    }

    @Override
    public SortedMap<String, String> list(String prefix) {
        return new TreeMap<>(reach().subMap(prefix, prefix + Character.MAX_VALUE));
    }

    @Override
    public void put(String name, String value) {
        reach().put(name, value);
    }

    @Override
    public boolean putIfAbsent(String name, String value) {
        return reach().putIfAbsent(name, value) == null;
    }

    @Override
    public boolean remove(String name) {
        return reach().remove(name) != null;
    }

    private SortedMap<String, String> reach() {
        if (lost) {
            throw new UnavailableException("the store is lost");
        }
        return values;
    }
}
