package dev.hexpulse.examples.datspulse;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import java.util.List;

/** Walks about at random, and scores only by accident. */
public final class Wanderer implements Bot {
    @Override
    public void play(Turn turn) {
        for (Ant ant : turn.ants()) {
            List<Hex> around = ant.position().ring(3);
            turn.send(ant).to(around.get(turn.random().nextInt(around.size())));
        }
    }
}
