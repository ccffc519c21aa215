package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Picture;
import java.util.OptionalLong;

/**
 * A {@link GameState} with what the harness can use besides the rules: a picture, and points. Give it to
 * {@code Harness.ofState}. A plain {@code GameState} works there too, but its page has no board.
 *
 * @param <S> your class
 * @see HiddenInformation
 * @see ForfeitRule
 */
public interface HarnessState<S extends HarnessState<S>> extends GameState<S> {
    /**
     * Draws the whole state, hidden parts included, before each turn and once at the end. It is called only when a
     * replay is written or the viewer is on, and must not change the state. Call {@link Picture#moveCells} here to see
     * each search's best moves on the board.
     */
    void draw(Canvas canvas);

    /**
     * Returns a player's points so far, if the game counts any. Reports, charts and {@code tune} then use them as the
     * score, in place of the {@link #result} in percent. The result still decides the places.
     */
    default OptionalLong points(int player) {
        return OptionalLong.empty();
    }
}
