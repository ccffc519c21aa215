package dev.hexpulse.examples.jellybean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeanBotTest {
    @Test
    void winsWithoutAnIllegalAction() {
        List<Outcome> outcomes = LongStream.rangeClosed(1, 20)
                .mapToObj(Dice::new)
                .map(dice -> {
                    try {
                        return Simulation.play(Board.generate(dice), dice, Referee.TICKS / 4, BeanBot::play);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
        assertThat(outcomes)
                .allMatch(outcome -> outcome.illegal() == 0)
                .filteredOn(outcome -> outcome.verdict() > 0)
                .hasSizeGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aloneItClearsBlocksAndIsNeverCaughtByItsOwnBombs(long seed) throws IOException {
        Referee referee = new Referee(Board.generate(new Dice(seed)), new Dice(seed));
        Bean bean = referee.beans.get(0);
        for (int tick = 1; tick <= Referee.TICKS; tick++) {
            referee.step(List.of(BeanBot.play(referee.frame(bean)), Order.IDLE, Order.IDLE, Order.IDLE));
            assertThat(bean.isStunned(tick)).as("stunned on tick %d", tick).isFalse();
        }
        assertThat(referee.cells(Team.RED)).isGreaterThan(150);
    }

    private static Direction wayToAnItemPastABombWithThisFuse(int ticks) throws IOException {
        Referee referee = new Referee(Board.parse("""
        I.I
        ...
        III"""), new Dice(1));
        referee.beans.forEach(bean -> bean.position = Pixels.centre(new Square(0, 1)));
        referee.board.items.put(new Square(2, 1), Frame.Gift.BOOTS);
        referee.bombs.add(new Frame.Bomb(new Square(1, 2), 3, Team.RED, 1, 1 + ticks));
        return BeanBot.play(referee.frame(referee.beans.get(0))).direction();
    }

    @Test
    void setsOffThoughItsOwnCellIsNotPaintedYet() throws IOException {
        Referee referee = new Referee(Board.parse(".....\n.....\n....."), new Dice(1));
        assertThat(BeanBot.play(referee.frame(referee.beans.get(0))).direction())
                .isNotEqualTo(Direction.NONE);
    }

    @Test
    void crossesABlastOnlyIfThereIsTime() throws IOException {
        assertThat(wayToAnItemPastABombWithThisFuse(19)).isEqualTo(Direction.RIGHT);
        assertThat(wayToAnItemPastABombWithThisFuse(8)).isEqualTo(Direction.NONE);
    }
}
