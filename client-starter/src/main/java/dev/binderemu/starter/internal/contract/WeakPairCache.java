package dev.binderemu.starter.internal.contract;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives an object the same companion, a stub or a proxy, for as long as anyone holds that companion. It keeps neither
 * alive: the companion holds its {@link Key}, and the entry goes with it.
 */
final class WeakPairCache<C> {
    private final Map<Key, WeakReference<C>> entries = new WeakHashMap<>();

    /** An object, compared by identity. */
    record Key(Object object) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    synchronized C of(Object object, Function<Key, C> creation) {
        WeakReference<C> entry = entries.get(new Key(object));
        C companion = entry == null ? null : entry.get();
        return companion == null ? replace(object, creation) : companion;
    }

    synchronized C replace(Object object, Function<Key, C> creation) {
        Key key = new Key(object);
        C companion = creation.apply(key);
        // A put alone would keep the former companion's key.
        entries.remove(key);
        entries.put(key, new WeakReference<>(companion));
        return companion;
    }
}
