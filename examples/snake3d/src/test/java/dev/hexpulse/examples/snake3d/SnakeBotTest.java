package dev.hexpulse.examples.snake3d;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.pathfinding.Voxel;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnakeBotTest {
    @ParameterizedTest
    @ValueSource(strings = {"example,random", "example,greedy"})
    void winsWithoutAnIllegalMove(String bots) {
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToObj(seed -> Ran.of(
                                        WireTest.game()::execute,
                                        "simulate",
                                        "--bots",
                                        bots,
                                        "--turns",
                                        120,
                                        "--seed",
                                        seed,
                                        "--json")
                                .result()))
                .allMatch(json -> json.contains("},\"illegal\":0"))
                .filteredOn(json -> json.startsWith("{\"winner\":\"example\""))
                .hasSizeGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"response_turn290.json, 3", "response_turn1465.json, 1"})
    void movesEachLivingSnakeOfARealReplyOntoAFreeCell(String sample, int alive) throws IOException {
        State state = Wire.JSON.read(SharedData.text("games/snake3d/" + sample), State.class, sample);
        Set<Voxel> taken = new HashSet<>(state.fences());
        state.enemies().forEach(enemy -> taken.addAll(enemy.geometry()));
        state.snakes().forEach(snake -> taken.addAll(snake.geometry()));
        Map<String, State.Snake> snakes = state.snakes().stream().collect(toMap(State.Snake::id, snake -> snake));

        assertThat(new SnakeBot(state.mapSize()).play(state).snakes())
                .hasSize(alive)
                .allSatisfy(order -> {
                    assertThat(order.direction()).isIn(Orders.DIRECTIONS);
                    assertThat(taken.contains(snakes.get(order.id()).head().plus(order.direction())))
                            .isFalse();
                });
        assertThat(Ran.of(
                                WireTest.game()::execute,
                                "simulate",
                                "--turns",
                                30,
                                "--map",
                                SharedData.path("games/snake3d/" + sample),
                                "--json")
                        .result())
                .matches("\\{\"winner\":\"\\w+\",\"scores\":\\{\"example\":\\d+,\"random\":\\d+},\"illegal\":0,.*");
    }

    private static Voxel firstStepPastABodyWithThisManyCellsBehind(int behind) {
        // A body lies along y, across the snake's way along x. Its tail is at y = 5 - behind.
        List<Voxel> body = IntStream.rangeClosed(5 - behind, 9)
                .mapToObj(y -> new Voxel(3, 14 - behind - y, 0))
                .toList();
        State state = new State(
                new Voxel(9, 10, 1),
                "",
                0,
                IntStream.range(0, 10)
                        .filter(y -> y != 5 && y != 4)
                        .mapToObj(y -> new Voxel(2, y, 0))
                        .toList(),
                List.of(new State.Snake(
                        "a",
                        Body.STILL,
                        Body.STILL,
                        List.of(new Voxel(1, 5, 0)),
                        0,
                        State.Status.ALIVE,
                        Optional.empty())),
                List.of(new State.Enemy(body, State.Status.ALIVE, 0)),
                List.of(),
                Optional.empty(),
                0,
                60,
                900,
                List.of());
        Space space = new Space(state.mapSize());
        space.update(state);
        return space.careful()
                .find(new Voxel(1, 5, 0), new Voxel(5, 5, 0))
                .route()
                .orElseThrow()
                .steps()
                .get(1);
    }

    @Test
    void aTailThatWillBeGoneIsNoObstacle() {
        assertThat(firstStepPastABodyWithThisManyCellsBehind(0)).isEqualTo(new Voxel(3, 5, 0));
        assertThat(firstStepPastABodyWithThisManyCellsBehind(3)).isNotEqualTo(new Voxel(3, 5, 0));
    }
}
