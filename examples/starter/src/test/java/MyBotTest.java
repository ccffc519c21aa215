import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Scene;
import org.junit.jupiter.api.Test;

class MyBotTest {
    @Test
    void aWorkerBringsBreadHomeInTwoTurns() {
        // @ and o are the anthill, w is a worker, b is bread and # is rock. As in a real round,
        // the bot sees only two hexes around its anthill, and one around a worker.
        Game game = Scene.of("""
                . o o # .
                 . @ . b .
                . w . . .
                """).play(new MyBot(), 2);

        assertEquals(8 * 20, game.score(0), "a full load of bread, at 20 calories each");
    }
}
