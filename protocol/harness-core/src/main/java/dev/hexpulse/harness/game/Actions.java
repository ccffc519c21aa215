package dev.hexpulse.harness.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the seats answered on one turn. It is immutable.
 *
 * @param <A> the answer of one seat
 */
public final class Actions<A> {
    private final List<@Nullable A> bySeat;

    private Actions(List<@Nullable A> bySeat) {
        this.bySeat = bySeat;
    }

    /** Takes an action for each seat in order, or null for one that has none, to step a game in a test or a search. */
    @SafeVarargs
    public static <A> Actions<A> of(@Nullable A... bySeat) {
        List<@Nullable A> copy = new ArrayList<>(bySeat.length);
        for (A action : bySeat) {
            copy.add(action);
        }
        return new Actions<>(copy);
    }

    /** Like {@link #of}, from a list that may hold nulls. */
    public static <A> Actions<A> copyOf(List<? extends @Nullable A> bySeat) {
        return new Actions<>(new ArrayList<>(bySeat));
    }

    /**
     * Returns a seat's action; empty if it was not asked, threw an exception, timed out, or wrote a malformed answer.
     */
    public Optional<A> get(int seat) {
        return seat < bySeat.size() ? Optional.ofNullable(bySeat.get(seat)) : Optional.empty();
    }

    @Override
    public String toString() {
        return bySeat.toString();
    }
}
