package dev.replan.monitor;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A map of immutable values whose changes can be taken back, at the cost of the changes alone. */
final class Table<K, V> {
    private final Map<K, V> entries;

    /** What each changed key held at the mark; null while there is no mark. */
    private @Nullable Map<K, Optional<V>> atMark;

    Table(Map<K, V> entries) {
        this.entries = new HashMap<>(entries);
    }

    Optional<V> find(K key) {
        return Optional.ofNullable(entries.get(key));
    }

    V get(K key) {
        return Objects.requireNonNull(entries.get(key));
    }

    /** Its entries, in no order. */
    Map<K, V> all() {
        return Collections.unmodifiableMap(entries);
    }

    void put(K key, V value) {
        remember(key);
        entries.put(key, value);
    }

    void remove(K key) {
        remember(key);
        entries.remove(key);
    }

    void mark() {
        atMark = new HashMap<>();
    }

    /** Drops the mark, and either keeps what has changed since or takes it back. */
    void release(boolean keep) {
        if (!keep && atMark != null) {
            atMark.forEach((key, old) -> entries.compute(key, (unused, changed) -> old.orElse(null)));
        }
        atMark = null;
    }

    private void remember(K key) {
        if (atMark != null) {
            atMark.putIfAbsent(key, find(key));
        }
    }
}
