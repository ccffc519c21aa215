package dev.hexpulse.examples.datspulse;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Ant;

/** Fetches the nearest food, brings it home, and explores when it knows of none. */
public final class Forager implements Bot {
    @Override
    public void play(Turn turn) {
        for (Ant ant : turn.ants()) {
            if (ant.isLoaded()) {
                turn.send(ant).home();
            } else {
                turn.send(ant).toNearest(turn.world().food()).orExplore();
            }
        }
    }
}
