package outside;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Ant;

/** A bot outside the SDK's packages, so that a jar can hold another version of it. */
public final class Rival implements Bot {
    @Override
    public void play(Turn turn) {
        for (Ant ant : turn.ants()) {
            if (ant.isLoaded()) {
                turn.send(ant).home();
            } else {
                turn.send(ant).gather().orExplore();
            }
        }
    }
}
