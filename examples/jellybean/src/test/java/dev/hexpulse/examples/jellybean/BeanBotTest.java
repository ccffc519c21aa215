package dev.hexpulse.examples.jellybean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeanBotTest {
    private static final Strategy<Frame, Order> BOT = BeanBot.with(BeanBot.Weights.tuned());

    @ParameterizedTest
    @CsvSource({"random, 450", "greedy, 1800"})
    @Tag("slow")
    void winsWithoutAnIllegalAction(String opponent, int ticks) {
        assertThat(IntStream.rangeClosed(1, 5)
                        .parallel()
                        .mapToObj(seed -> Ran.of(
                                        Main.harness()::execute,
                                        "simulate",
                                        "--bots",
                                        "example," + opponent,
                                        "--turns",
                                        ticks,
                                        "--seed",
                                        seed,
                                        "--json")
                                .result()))
                .allMatch(json -> !json.matches(".*\"illegal\":[1-9].*"))
                .filteredOn(json -> json.startsWith("{\"winner\":\"example\""))
                .hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void winsOneShortRoundWithoutAnIllegalAction() {
        assertThat(Ran.of(Main.harness()::execute, "simulate", "--bots", "example,random", "--turns", 300, "--json")
                        .result())
                .startsWith("{\"winner\":\"example\"")
                .doesNotContainPattern("\"illegal\":[1-9]");
    }

    @Test
    void aloneItClearsBlocksAndIsNeverCaughtByItsOwnBombs() throws IOException {
        assertThat(scoreAloneWithoutAStun(1)).isGreaterThan(150);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3})
    @Tag("slow")
    void aloneItDoesAsWellOnOtherMaps(long seed) throws IOException {
        assertThat(scoreAloneWithoutAStun(seed)).isGreaterThan(150);
    }

    private static long scoreAloneWithoutAStun(long seed) throws IOException {
        Referee referee = new Referee(Board.generate(new Random(seed)), Referee.TICKS, new Random(seed));
        Bean bean = referee.beans.get(0);
        for (int tick = 1; tick <= Referee.TICKS; tick++) {
            referee.step(Actions.of(BOT.act(referee.view(0)), Order.IDLE, Order.IDLE, Order.IDLE));
            assertThat(bean.isStunned(tick)).as("stunned on tick %d", tick).isFalse();
        }
        return referee.score(0);
    }

    private static Direction wayToAnItemPastABombWithThisFuse(int ticks) throws IOException {
        Referee referee = new Referee(Board.parse("""
        I.I
        ...
        III"""), Referee.TICKS, new Random(1));
        referee.beans.forEach(bean -> bean.position = Pixels.centre(new Square(0, 1)));
        referee.board.items.put(new Square(2, 1), Frame.ItemType.BOOTS);
        referee.bombs.add(new Frame.Bomb(new Square(1, 2), 3, Team.RED, 1, 1 + ticks));
        return BOT.act(referee.view(0)).direction();
    }

    @Test
    void setsOffThoughItsOwnCellIsNotPaintedYet() throws IOException {
        Referee referee = new Referee(Board.parse(".....\n.....\n....."), Referee.TICKS, new Random(1));
        assertThat(BOT.act(referee.view(0)).direction()).isNotEqualTo(Direction.NONE);
    }

    @Test
    void crossesABlastOnlyIfThereIsTime() throws IOException {
        assertThat(wayToAnItemPastABombWithThisFuse(19)).isEqualTo(Direction.RIGHT);
        assertThat(wayToAnItemPastABombWithThisFuse(8)).isEqualTo(Direction.NONE);
    }
}
