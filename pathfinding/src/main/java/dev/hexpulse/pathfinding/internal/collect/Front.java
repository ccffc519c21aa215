package dev.hexpulse.pathfinding.internal.collect;

/**
 * A public class that is a thin front for a value of the machinery. The module's other packages get at that here.
 *
 * @param <T> the type of that value
 */
public abstract class Front<T> {
    private final T value;

    /** Keeps the value, and shows it to no subclass's users. */
    protected Front(T value) {
        this.value = value;
    }

    /** Returns what a front stands for. */
    public static <T> T behind(Front<T> front) {
        return front.value;
    }
}
