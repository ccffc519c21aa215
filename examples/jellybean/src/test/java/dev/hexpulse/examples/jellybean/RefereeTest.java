package dev.hexpulse.examples.jellybean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefereeTest {
    private Referee referee;

    /** The first bean starts on the left, and the others on the far right. */
    private Bean start(String map) throws IOException {
        referee = new Referee(Board.parse(map), Referee.TICKS, new Random(1));
        referee.beans.forEach(bean ->
                bean.position = Pixels.centre(new Square(bean.id == 1 ? 0 : map.length() - 1, 0)));
        return referee.beans.get(0);
    }

    private void order(Direction direction, boolean bomb, int ticks) {
        IntStream.range(0, ticks)
                .forEach(tick ->
                        referee.step(Actions.of(new Order(direction, bomb, 0), Order.IDLE, Order.IDLE, Order.IDLE)));
    }

    @Test
    void aBeanPaintsWhatItTouchesAndStopsAtABlock() throws IOException {
        Bean bean = start(".MI.");
        order(Direction.RIGHT, false, 2);
        assertThat(bean.position.x()).isEqualTo(25 + 10 + 5);
        assertThat(referee.score(0)).isEqualTo(2);
        order(Direction.RIGHT, false, 20);
        assertThat(bean.position.x()).isEqualTo(75);
    }

    @Test
    void aChainStunsForThreeSecondsAndHandsAThirdOfTheCellsToTheEnemy() throws IOException {
        Bean bean = start("......D.");
        order(Direction.RIGHT, false, 25);
        bean.take(Frame.ItemType.BOOTS);
        referee.bombs.addAll(List.of(
                new Frame.Bomb(new Square(2, 0), 2, Team.BLUE, 2, 26),
                new Frame.Bomb(new Square(4, 0), 2, Team.BLUE, 5, 99)));
        order(Direction.NONE, false, 1);
        assertThat(referee.bombs).isEmpty();
        assertThat(referee.board.at(new Square(6, 0))).isEqualTo(Ground.PLAIN);
        assertThat(referee.score(0)).isEqualTo(4);
        assertThat(referee.score(1)).isEqualTo(1 + 2);
        assertThat(bean.boots).isZero();
        assertThat(referee.beans)
                .filteredOn(any -> any.isStunned(55) && !any.isStunned(56))
                .containsExactly(bean);
    }

    @Test
    void aBombOnAnEdgeGoesToEitherCell() throws IOException {
        Set<Square> cells = new HashSet<>();
        Bean bean = start("...I.");
        for (int tries = 0; tries < 20; tries++) {
            bean.position = new Square(50, 25);
            order(Direction.NONE, true, 1);
            cells.add(referee.bombs.remove(0).position());
        }
        assertThat(cells).containsExactlyInAnyOrder(new Square(0, 0), new Square(1, 0));
    }

    @Test
    void aBombTooManyIsIllegal() throws IOException {
        Bean bean = start(".I.");
        order(Direction.NONE, true, 2);
        assertThat(referee.bombs).extracting(Frame.Bomb::explodeAt).containsExactly(21);
        assertThat(bean.illegal).isEqualTo(1);
    }
}
