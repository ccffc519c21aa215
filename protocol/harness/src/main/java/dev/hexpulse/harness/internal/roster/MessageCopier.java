package dev.hexpulse.harness.internal.roster;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies views to one bot of another jar, and its answers back, where the bot and the game each have their own classes
 * for them. It is a deep copy by reflection that behaves like one shared object: an object keeps the same copy from
 * turn to turn, a copy that comes back is replaced by its original, and only changed fields are written. A copy is
 * brought up to date whenever its original is part of a message. The time is linear in the size of the message.
 */
final class MessageCopier implements JarStrategy.Copier {
    /** Objects that are nested deeper are filled later, so that a long chain cannot overflow the stack. */
    private static final int MAX_DEPTH = 64;

    /** Says that a record is part of itself. It cannot be used before its constructor has run. */
    private static final class UnfinishedRecord extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int depth;

        UnfinishedRecord(int depth) {
            super(null, null, false, false);
            this.depth = depth;
        }
    }

    private final ClassMapping toBot;
    private final ClassMapping toGame;
    private final CopyTable copies = new CopyTable();

    /** Each static field of a message class that is not final, with the bot's field of the same name. */
    private final List<Map.Entry<Field, Field>> staticVariables = new ArrayList<>();

    /** @param copiesStaticVariables whether the bot gets the game's values of static fields that are not final */
    MessageCopier(Set<Class<?>> messages, ClassMapping toBot, ClassMapping toGame, boolean copiesStaticVariables) {
        this.toBot = toBot;
        this.toGame = toGame;
        for (Class<?> message : messages) {
            Map<String, Field> byName = new HashMap<>();
            ObjectParts.staticFields(toBot.counterpart(message)).forEach(field -> byName.put(field.getName(), field));
            for (Field ours : ObjectParts.staticFields(message)) {
                Field theirs = byName.get(ours.getName());
                if (theirs != null && Modifier.isFinal(ours.getModifiers())) {
                    pairConstants(ObjectParts.get(ours, null), ObjectParts.get(theirs, null));
                } else if (theirs != null && copiesStaticVariables) {
                    staticVariables.add(Map.entry(ours, theirs));
                }
            }
        }
    }

    /** Makes the bot's constant the copy of the game's, so that {@code move == Move.PASS} holds on both sides. */
    private void pairConstants(@Nullable Object gameConstant, @Nullable Object botConstant) {
        Deque<List<@Nullable Object>> open = new ArrayDeque<>(List.of(Arrays.asList(gameConstant, botConstant)));
        while (!open.isEmpty()) {
            Object ours = open.element().get(0);
            Object theirs = open.remove().get(1);
            if (ours != null
                    && theirs != null
                    && ours.getClass().getName().equals(theirs.getClass().getName())
                    && !(ours instanceof Enum || ours instanceof Set || ours instanceof Map)
                    && !ClassMapping.isShared(ours)
                    && !toBot.needsProxy(ours.getClass())
                    && toBot.canCopy(ours.getClass())
                    && copies.get(ours) == null) {
                List<@Nullable Object> ourParts = toBot.partsOf(ours);
                List<@Nullable Object> theirParts = ObjectParts.of(theirs);
                copies.add(ours, theirs).setLastParts(theirs, theirParts);
                for (int i = 0; i < Math.min(ourParts.size(), theirParts.size()); i++) {
                    open.add(Arrays.asList(ourParts.get(i), theirParts.get(i)));
                }
            }
        }
    }

    @Override
    public synchronized Object toBot(Object view) {
        copies.startTurn();
        for (Map.Entry<Field, Field> field : staticVariables) {
            ObjectParts.set(field.getValue(), null, copy(ObjectParts.get(field.getKey(), null), toBot));
        }
        Object copy = copy(view, toBot);
        return copy == null ? view : copy;
    }

    @Override
    public Object toGame(Object answer) {
        Object copy = copy(answer, toGame);
        return copy == null ? answer : copy;
    }

    private synchronized @Nullable Object copy(@Nullable Object value, ClassMapping classes) {
        Transfer transfer = new Transfer(classes);
        Object copy = transfer.copy(value);
        transfer.finish();
        return copy;
    }

    /** Returns an object with the interfaces of the other side, which forwards each call to the original. */
    private Object proxy(Object original, ClassMapping classes) {
        ClassMapping back = classes.equals(toBot) ? toGame : toBot;
        return Proxy.newProxyInstance(
                classes.loader(), classes.interfacesOf(original.getClass()), (proxy, called, arguments) -> {
                    Class<?>[] types = Stream.of(called.getParameterTypes())
                            .map(back::counterpart)
                            .toArray(Class<?>[]::new);
                    Method method = back.counterpart(called.getDeclaringClass()).getMethod(called.getName(), types);
                    method.trySetAccessible();
                    Object[] originals = arguments == null ? new Object[0] : arguments.clone();
                    Arrays.setAll(originals, i -> copy(originals[i], back));
                    try {
                        Object result = method.invoke(original, originals);
                        // The method may have changed its arguments.
                        Arrays.stream(originals).forEach(argument -> copy(argument, classes));
                        return copy(result, classes);
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                });
    }

    /** The copying of one message: a depth-first search that visits each object once. */
    private final class Transfer {
        private final ClassMapping classes;
        private final IdentityHashMap<Object, Object> visited = new IdentityHashMap<>();

        /** The records whose components are being copied, each with the depth at which that began. */
        private final IdentityHashMap<Object, Integer> unfinished = new IdentityHashMap<>();

        private final Deque<Runnable> postponed = new ArrayDeque<>();
        private final List<Runnable> refills = new ArrayList<>();

        /** Counts the objects on the stack, without records, arrays and collections. */
        private int depth;

        Transfer(ClassMapping classes) {
            this.classes = classes;
        }

        void finish() {
            while (!postponed.isEmpty()) {
                postponed.remove().run();
            }
            refills.forEach(Runnable::run);
        }

        @Nullable
        Object copy(@Nullable Object value) {
            if (value == null || value instanceof String || (value instanceof Number && ClassMapping.isShared(value))) {
                return value;
            } else if (value instanceof Enum<?> constant) {
                return classes.counterpart(constant);
            } else if (visited.containsKey(value)) {
                return visited.get(value);
            } else if (ClassMapping.isShared(value)) {
                // A container of the SDK keeps its copy, even if it holds none of the user's objects just now.
                return copies.get(value) == null ? value : copyObject(value);
            } else if (value instanceof Class<?> type) {
                return classes.counterpart(type);
            } else if (value instanceof Optional<?> optional) {
                return optional.map(this::copy);
            } else if (value instanceof Stream<?> stream) {
                return stream.map(element -> MessageCopier.this.copy(element, classes));
            } else if (value instanceof Map.Entry<?, ?> entry && ObjectParts.isOfTheJdk(value.getClass())) {
                return new AbstractMap.SimpleEntry<>(copy(entry.getKey()), copy(entry.getValue()));
            }
            return value instanceof Record && !classes.needsProxy(value.getClass())
                    ? copyRecord(value)
                    : copyObject(value);
        }

        private Object copyObject(Object value) {
            CopyTable.Pair known = copies.get(value);
            if (known != null && (known.isBeingWritten || known.hasProxy())) {
                return known.other(value);
            } else if (known == null && classes.needsProxy(value.getClass())) {
                return copies.add(value, proxy(value, classes)).other(value);
            }
            CopyTable.Pair pair =
                    known != null ? known : copies.add(value, ObjectParts.emptyLike(value, classes, this::copy));
            Object copy = pair.other(value);
            visited.put(value, copy);
            updateNowOrLater(value, copy, pair);
            return copy;
        }

        private Object copyRecord(Object record) {
            Object known = copies.otherRecord(record);
            List<@Nullable Object> parts = ObjectParts.of(record);
            if (areConstants(parts)) {
                return known != null ? known : construct(record, parts);
            } else if (known == null) {
                return copyNestedRecords(record);
            }
            // The record cannot have changed, but the objects in it can.
            visited.put(record, known);
            postponed.add(() -> parts.forEach(this::copy));
            return known;
        }

        /** Most records, such as cells, hold only constants. They need no search and no update. */
        private boolean areConstants(List<@Nullable Object> parts) {
            for (Object part : parts) {
                Object value = part instanceof Optional<?> optional ? optional.orElse(null) : part;
                if (value != null && !(value instanceof Enum) && !ClassMapping.isShared(value)) {
                    return false;
                }
            }
            return true;
        }

        /** Copies a record, the records in it first. A stack replaces recursion, since they may form a long list. */
        private Object copyNestedRecords(Object root) {
            Deque<Object> stack = new ArrayDeque<>(List.of(root));
            while (!stack.isEmpty()) {
                Object record = stack.element();
                List<@Nullable Object> parts = ObjectParts.of(record);
                Optional<Object> inner =
                        parts.stream().filter(this::isNewRecord).findFirst();
                if (inner.isPresent()) {
                    stack.push(inner.get());
                } else if (isNewRecord(stack.pop())) {
                    constructAndTrack(record, parts);
                }
            }
            return Objects.requireNonNull(copies.otherRecord(root));
        }

        private boolean isNewRecord(@Nullable Object value) {
            return value instanceof Record
                    && !ClassMapping.isShared(value)
                    && !classes.needsProxy(value.getClass())
                    && copies.otherRecord(value) == null;
        }

        private Object construct(Object record, List<@Nullable Object> parts) {
            Object copy = ObjectParts.newRecord(classes.counterpart(record.getClass()), copyAll(parts));
            copies.addRecord(record, copy);
            return copy;
        }

        /** Like {@link #construct}, for a record that may be part of a cycle or hold collections. */
        private void constructAndTrack(Object record, List<@Nullable Object> parts) {
            Integer startDepth = unfinished.putIfAbsent(record, depth);
            if (startDepth != null) {
                throw new UnfinishedRecord(startDepth);
            }
            try {
                List<@Nullable Object> arguments = copyAll(parts);
                Object copy = ObjectParts.newRecord(classes.counterpart(record.getClass()), arguments);
                copies.addRecord(record, copy);
                visited.put(record, copy);
                // If the constructor has made its own copy of a collection, later changes must go to that one.
                List<@Nullable Object> stored = ObjectParts.of(copy);
                for (int i = 0; i < parts.size(); i++) {
                    Object part = parts.get(i);
                    Object kept = stored.get(i);
                    if (part != null
                            && kept != null
                            && ObjectParts.hasElements(kept.getClass())
                            && !ClassMapping.isShared(part)
                            && !ObjectParts.isSame(kept, arguments.get(i))) {
                        CopyTable.Pair pair = copies.add(part, kept);
                        pair.setLastParts(part, ObjectParts.of(part));
                        pair.setLastParts(kept, ObjectParts.of(kept));
                    }
                }
            } finally {
                unfinished.remove(record);
            }
        }

        private List<@Nullable Object> copyAll(List<@Nullable Object> parts) {
            List<@Nullable Object> all = new ArrayList<>(parts.size());
            for (Object part : parts) {
                all.add(copy(part));
            }
            return all;
        }

        /**
         * A record's constructor may copy its collections, so they must be full by then. A cycle is therefore broken at
         * an ordinary object wherever it has one.
         */
        private void updateNowOrLater(Object value, Object copy, CopyTable.Pair pair) {
            int step = ObjectParts.hasElements(value.getClass()) ? 0 : 1;
            Runnable later = () -> updateNowOrLater(value, copy, pair);
            if (depth + step > MAX_DEPTH) {
                postponed.add(later);
                return;
            }
            depth += step;
            pair.isBeingWritten = true;
            try {
                update(value, copy, pair);
            } catch (UnfinishedRecord cycle) {
                if (step == 0 && cycle.depth < depth) {
                    visited.remove(value);
                    throw cycle;
                }
                postponed.add(later);
            } finally {
                pair.isBeingWritten = false;
                depth -= step;
            }
        }

        private void update(Object value, Object copy, CopyTable.Pair pair) {
            List<@Nullable Object> parts = classes.partsOf(value);
            List<@Nullable Object> before = pair.lastParts(value);
            List<@Nullable Object> copied = copyAll(parts);
            if (before == null || !ObjectParts.areSame(parts, before)) {
                Runnable write = () -> ObjectParts.write(
                        copy,
                        copied,
                        i -> before == null || i >= before.size() || !ObjectParts.isSame(parts.get(i), before.get(i)));
                if (copy instanceof Set || copy instanceof Map || copy instanceof Queue) {
                    // In a cycle the elements are not complete yet, so their hash codes and order may still change.
                    refills.add(() -> {
                        write.run();
                        pair.setLastParts(copy, ObjectParts.of(copy));
                    });
                    runOnIncompleteElements(write);
                } else {
                    write.run();
                    pair.setLastParts(copy, ObjectParts.of(copy));
                }
                pair.setLastParts(value, parts);
            }
        }

        private void runOnIncompleteElements(Runnable write) {
            try {
                write.run();
            } catch (RuntimeException e) {
                // The same write runs again at the end, and throws there if the failure is real.
                System.getLogger(MessageCopier.class.getName())
                        .log(System.Logger.Level.TRACE, "a collection is filled later", e);
            }
        }
    }
}
