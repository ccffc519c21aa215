package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.hexpulse.client.Bot;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Rules;
import org.junit.jupiter.api.Test;

class GameAndSceneTest {
    @Test
    void aResumedGameShowsWhatItWasResumedFromAndItsRivalsAct() {
        SceneRunner play = new SceneRunner(SceneRunner.drawn("""
                o . . . O O .
                 @ . s . & F .
                """).food('O', FoodKind.NECTAR, 4))
                .step()
                .send("s1", 1);
        Arena arena = play.game.arena(0);
        Game resumed = Game.resume(arena, SceneRunner.NO_BIRTHS, 5);
        assertThat(resumed.arena(0)).isEqualTo(arena);
        resumed.step();
        assertThat(resumed.arena(0).ants())
                .extracting(Ant::health, Ant::load)
                .containsExactly(tuple(40, Load.of(FoodKind.NECTAR, 2)));
    }

    @Test
    void aBotIsTestedOnADrawingInAFewLines() {
        Bot bot = turn ->
                turn.ants().forEach(ant -> turn.send(ant).toNearest(turn.world().food()));
        assertThat(Scene.of(". w b").play(bot, 1).arena(0).ants().get(0).isLoaded())
                .isTrue();
        Bot broken = turn -> turn.ants().get(5);
        assertThatThrownBy(() -> Scene.of("w").play(broken, 1)).hasCauseInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scene.of("w ?").start())
                .withMessageContaining("'?' at {1 0}");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scene.of("w").start().arena(2))
                .withMessageContaining("no team 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Game.resume(Arena.builder().build(), Rules.FINALS, 1))
                .withMessageContaining("no tile");
    }
}
