package dev.hexpulse.harness.picture;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a bot that is a program of its own, such as a bundled entry, draw in the viewer. Call it on each turn, before
 * you print the answer:
 *
 * <pre>{@code
 * DebugDraw.draw(canvas -> {
 *     Picture<Hex> picture = canvas.pointyHexes();
 *     Hex.ORIGIN.disc(4).forEach(hex -> picture.ground(hex, Look.of("grass")));
 *     picture.layer("danger").heat(new Hex(1, 2), 7);
 * });
 * System.out.println("WAIT");
 * }</pre>
 *
 * <p>The drawing goes to standard error, as lines that start with {@code #draw}. All methods return at once unless the
 * environment variable {@code HEXPULSE_DRAW} is set, so the calls can stay in a contest. The harness sets it when it
 * keeps or shows a round. An exception in your drawing code becomes a note in the viewer, and the bot plays on. The
 * methods are thread-safe.
 */
public final class DebugDraw {
    private static final boolean IS_ON = System.getenv("HEXPULSE_DRAW") != null;

    private static @Nullable DrawingLineWriter writer;

    private DebugDraw() {}

    /** Tells whether the harness has asked for drawings. Use it to skip work that only a drawing needs. */
    public static boolean isOn() {
        return IS_ON;
    }

    /**
     * Draws this turn, as in {@code DebugDraw.draw(state::draw)} or {@code DebugDraw.draw(bot::draw)}. You may call it
     * several times in a turn. Where the game draws the board itself, the viewer takes only the layers.
     */
    public static void draw(Consumer<? super Canvas> drawing) {
        draw(Picture.NOBODY, drawing);
    }

    /**
     * Like {@link #draw(Consumer)}, for a game whose input gives the bot the same team number in every seat.
     *
     * @param ownTeam the number that the drawing uses for the bot's team, usually 0. The viewer shows its real team
     */
    public static void draw(int ownTeam, Consumer<? super Canvas> drawing) {
        if (IS_ON) {
            writer().draw(ownTeam, drawing);
        }
    }

    /** Shows a value's {@code toString} beside the board, as {@code TurnContext.note} does. */
    public static void note(Object text) {
        if (IS_ON) {
            writer().note(text);
        }
    }

    /**
     * Shows a search beside the board, as {@code TurnContext.explain} does. Its moves are also marked on the board if
     * an earlier {@link #draw} has called {@link Picture#moveCells}, so draw the state before you search.
     */
    public static <S extends GameState<S>> void explain(MoveResult result, S state) {
        if (IS_ON) {
            writer().explain(result, state);
        }
    }

    /** A writer sends ground only once, so another stream needs another writer. A warm-up swaps the stream. */
    private static synchronized DrawingLineWriter writer() {
        if (writer == null || !writer.writesTo(System.err)) {
            writer = new DrawingLineWriter(System.err);
        }
        return writer;
    }
}
