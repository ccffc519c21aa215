package dev.hexpulse.examples.snake3d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.pathfinding.Voxel;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefereeTest {
    private static final Voxel EAST = new Voxel(1, 0, 0);
    private static final Voxel FENCE = new Voxel(7, 5, 5);

    private final Referee referee =
            new Referee(new InitialMap(new Voxel(180, 180, 60), Set.of(FENCE), List.of()), 8, 300, new Random(1));

    private SnakeState place(int number, Voxel direction, Voxel... cells) {
        SnakeState snake = referee.snakes.get(number);
        snake.cells.clear();
        snake.cells.addAll(List.of(cells));
        snake.direction = direction;
        snake.oldDirection = direction;
        return snake;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 14, 6, 48", "2, 1, 28, 13, 96", "5, 2, 71, 33, 242", "8, 3, 115, 53, 387", "10, 4, 143, 66, 484"
    })
    void pricesAreThoseOfTheRules(int level, int corner, int halfWay, int side, int centre) {
        assertThat(Stream.of(new Voxel(0, 0, 0), new Voxel(75, 75, 22), new Voxel(0, 150, 45), new Voxel(150, 150, 45))
                        .map(cell -> FoodSupply.price(new Voxel(300, 300, 90), cell, level)))
                .containsExactly(corner, halfWay, side, centre);
    }

    @Test
    void aCrashTakesTheSnakeTheFenceAndATenthOfThePointsForSixtyTicks() {
        SnakeState snake = place(0, EAST, new Voxel(6, 5, 5));
        referee.points[0] = 1155;
        referee.step(Actions.of());
        assertThat(referee.points[0]).isEqualTo(1039);
        assertThat(referee.fences).isEmpty();
        IntStream.range(0, 59).forEach(tick -> referee.step(Actions.of()));
        assertThat(snake.isAlive()).isFalse();
        referee.step(Actions.of());
        assertThat(snake.cells).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"74, 67", "432, 389", "893, 804", "5, 4", "4, 4"})
    void theTenthIsRoundedHalfUp(int before, int after) {
        place(0, EAST, new Voxel(6, 5, 5));
        referee.points[0] = before;
        referee.step(Actions.of());
        assertThat(referee.points[0]).isEqualTo(after);
    }

    @Test
    void aTeamWhoseSnakesAreAllDeadStillSees() {
        IntStream.range(0, 3).forEach(number -> place(number, new Voxel(-1, 0, 0), new Voxel(0, number, 0)));
        referee.step(Actions.of());
        assertThat(referee.view(0).snakes()).noneMatch(State.Snake::isAlive);
        assertThat(referee.view(0).fences()).containsExactly(FENCE);
    }

    @Test
    void eatingKeepsTheTail() {
        SnakeState snake = place(0, EAST, new Voxel(1, 1, 1));
        referee.foodSupply.place(new Voxel(2, 1, 1), 1, false);
        referee.step(Actions.of());
        assertThat(snake.cells).containsExactly(new Voxel(2, 1, 1), new Voxel(1, 1, 1));
    }

    @Test
    void onlyTheSnakeThatRunsIntoABodyDies() {
        SnakeState runner = place(0, EAST, new Voxel(1, 1, 1));
        SnakeState wall = place(3, new Voxel(0, 1, 0), new Voxel(2, 1, 1), new Voxel(2, 0, 1));
        referee.step(Actions.of());
        assertThat(runner.isAlive()).isFalse();
        assertThat(wall.isAlive()).isTrue();
        assertThat(wall.kills).isEqualTo(1);
    }

    @Test
    void diagonalsReversalsAndUnknownSnakesAreIllegal() {
        SnakeState snake = place(0, EAST, new Voxel(2, 1, 1), new Voxel(1, 1, 1));
        referee.step(Actions.of(new Orders(List.of(
                new Orders.Order(snake.id, new Voxel(1, 1, 0)),
                new Orders.Order(snake.id, new Voxel(-1, 0, 0)),
                new Orders.Order("other", EAST)))));
        assertThat(referee.illegal[0]).isEqualTo(3);
        assertThat(snake.direction).isEqualTo(EAST);
    }
}
