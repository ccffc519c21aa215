package dev.hexpulse.gametree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The beams that wait to be expanded, one for each stage. Beams are reused. */
final class BeamQueue<S extends GameState<S>> {
    private final int width;

    /** The latest stage first. There are few, since a move rarely skips many stages. */
    private final List<Beam<S>> waiting = new ArrayList<>();

    private final List<Beam<S>> free = new ArrayList<>();
    private @Nullable Beam<S> taken;

    BeamQueue(int width) {
        this.width = width;
    }

    void clear() {
        while (!isEmpty()) {
            takeEarliest();
        }
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    Beam<S> beamOf(int stage) {
        int index = waiting.size();
        while (index > 0 && waiting.get(index - 1).stage < stage) {
            index--;
        }
        if (index > 0 && waiting.get(index - 1).stage == stage) {
            return waiting.get(index - 1);
        }
        Beam<S> beam = free.isEmpty() ? new Beam<>(width) : free.remove(free.size() - 1);
        beam.clear();
        beam.stage = stage;
        waiting.add(index, beam);
        return beam;
    }

    /** Removes the beam of the earliest stage. It lasts until the next is taken. */
    Beam<S> takeEarliest() {
        if (taken != null) {
            free.add(taken);
        }
        taken = waiting.remove(waiting.size() - 1);
        return taken;
    }
}
