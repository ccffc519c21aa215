package dev.hexpulse.harness.game;

import java.util.List;
import java.util.function.Consumer;

/**
 * A {@link TurnGame} implements this if it has a replay format of its own. The harness then does not call
 * {@link TurnGame#draw}.
 */
public interface ReplayWriter {
    /**
     * Is called before the first turn, and only when a replay is written or the viewer is on. From then on the game
     * gives each line of its replay, without a line end, to {@code lines}.
     *
     * @param teams the name of each team's bot
     */
    void writeReplayTo(Consumer<String> lines, List<String> teams);
}
