package dev.hexpulse.harness.internal.roster;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
    static final class Pair extends WeakReference<Object> {
        boolean isBeingWritten;

        private final int hash;
        private final Object copy;
        private @Nullable List<@Nullable Object> originalParts;
        private @Nullable List<@Nullable Object> copyParts;

        private Pair(Object original, Object copy, ReferenceQueue<Object> queue) {
            super(original, queue);
            hash = System.identityHashCode(original);
            this.copy = copy;
        }

        Object other(Object one) {
            return refersTo(one) ? copy : Objects.requireNonNull(get());
        }

        boolean hasProxy() {
            return Proxy.isProxyClass(copy.getClass());
        }

        @Nullable
        List<@Nullable Object> lastParts(Object one) {
            return refersTo(one) ? originalParts : copyParts;
        }

        void setLastParts(Object one, List<@Nullable Object> parts) {
            if (refersTo(one)) {
                originalParts = parts;
            } else {
                copyParts = parts;
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** A key that equals the pair of an original. It is reused, since a weak reference for each look-up is slow. */
    private static final class Query {
        private @Nullable Object original;

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair pair && pair.refersTo(original);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(original);
        }
    }

    private final Map<Object, Pair> byOriginal = new HashMap<>();
    private final IdentityHashMap<Object, Pair> byCopy = new IdentityHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Query query = new Query();

    /** Records and their copies, in both directions, of this turn and of the one before. */
    private IdentityHashMap<Object, Object> records = new IdentityHashMap<>();

    private IdentityHashMap<Object, Object> recordsBefore = new IdentityHashMap<>();

    /**
     * Forgets the records that were not used during the last turn. A view may have thousands of new records on each
     * turn, and a weak reference to each would keep the garbage collector busy.
     */
    void startTurn() {
        IdentityHashMap<Object, Object> oldest = recordsBefore;
        oldest.clear();
        recordsBefore = records;
        records = oldest;
    }

    /** Returns the copy or the original of a record, or null if it is not known. */
    @Nullable
    Object otherRecord(Object one) {
        Object other = records.get(one);
        if (other != null) {
            return other;
        }
        other = recordsBefore.get(one);
        if (other != null) {
            addRecord(one, other);
            return other;
        }
        Pair pair = get(one);
        return pair == null ? null : pair.other(one);
    }

    void addRecord(Object original, Object copy) {
        records.put(original, copy);
        records.put(copy, original);
    }

    /** Returns the pair that an original or a copy belongs to, or null if there is none. */
    @Nullable
    Pair get(Object one) {
        query.original = one;
        Pair pair = byOriginal.get(query);
        pair = pair == null ? byCopy.get(one) : pair;
        // This also keeps the original from being collected before the caller reads it.
        query.original = pair == null ? null : pair.get();
        return query.original == null ? null : pair;
    }

    /** Adds a pair, which replaces any earlier one of that original. */
    Pair add(Object original, Object copy) {
        for (Reference<?> old = collected.poll(); old != null; old = collected.poll()) {
            byOriginal.remove(old);
            byCopy.remove(((Pair) old).copy, old);
        }
        query.original = original;
        byOriginal.remove(query);
        Pair pair = new Pair(original, copy, collected);
        byOriginal.put(pair, pair);
        byCopy.put(copy, pair);
        return pair;
    }
}
