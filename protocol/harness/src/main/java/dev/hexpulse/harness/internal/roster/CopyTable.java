package dev.hexpulse.harness.internal.roster;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the copy of an object, and the original of a copy, by identity. A pair is forgotten once its original has been
 * garbage-collected, so the views of past turns do not fill the memory. It is not thread-safe.
 */
final class CopyTable {
    /** An original and its copy, with the {@linkplain ObjectParts parts} that each had when they last agreed. */
    static final class Pair {
        boolean isBeingWritten;

        private final Key original;
        private final Object copy;
        private @Nullable List<@Nullable Object> originalParts;
        private @Nullable List<@Nullable Object> copyParts;

        private Pair(Key original, Object copy) {
            this.original = original;
            this.copy = copy;
        }

        Object other(Object one) {
            return original.refersTo(one) ? copy : Objects.requireNonNull(original.get());
        }

        boolean hasProxy() {
            return Proxy.isProxyClass(copy.getClass());
        }

        @Nullable
        List<@Nullable Object> lastParts(Object one) {
            return original.refersTo(one) ? originalParts : copyParts;
        }

        void setLastParts(Object one, List<@Nullable Object> parts) {
            if (original.refersTo(one)) {
                originalParts = parts;
            } else {
                copyParts = parts;
            }
        }
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object value, @Nullable ReferenceQueue<Object> queue) {
            super(value, queue);
            hash = System.identityHashCode(value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Key key && !refersTo(null) && refersTo(key.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final Map<Reference<?>, Pair> pairs = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** Keeps the original of the last pair that was returned from being collected before the caller reads it. */
    private final @Nullable Object[] lastOriginal = new Object[1];

    /** Returns the pair that an original or a copy belongs to, or null if there is none. */
    @Nullable
    Pair get(Object one) {
        Pair pair = pairs.get(new Key(one, null));
        lastOriginal[0] = pair == null ? null : pair.original.get();
        return lastOriginal[0] == null ? null : pair;
    }

    Pair add(Object original, Object copy) {
        for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
            Pair old = pairs.remove(key);
            if (old != null) {
                pairs.remove(new Key(old.copy, null), old);
            }
        }
        Pair pair = new Pair(new Key(original, collected), copy);
        // A put alone would keep the key of an earlier pair.
        pairs.remove(pair.original);
        pairs.put(pair.original, pair);
        pairs.put(new Key(copy, null), pair);
        return pair;
    }
}
