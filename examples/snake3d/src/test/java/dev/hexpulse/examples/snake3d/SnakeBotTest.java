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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnakeBotTest {
    private static final String WON = "{\"winner\":\"example\"";

    /** Returns the JSON result of one round for each seed, and checks that the bot has made no illegal move. */
    private static List<String> results(IntStream seeds, String flags) {
        List<String> results = seeds.mapToObj(seed -> Ran.of(ProtocolTest.game()::execute, (Object[])
                                ("simulate --json --seed " + seed + " " + flags).split(" ", -1))
                        .result())
                .toList();
        assertThat(results).allMatch(json -> json.contains("},\"illegal\":0"));
        return results;
    }

    /** Reads one number of a bot's first team from a JSON result. */
    private static int figure(String json, String bot, String key) {
        Matcher number = Pattern.compile("\"bot\":\"" + bot + "\"[^}]*\"" + key + "\":(-?\\d+)")
                .matcher(json);
        assertThat(number.find()).as(json).isTrue();
        return Integer.parseInt(number.group(1));
    }

    @Test
    @Tag("slow")
    void outscoresGreedyWithFewerButMoreValuableMealsAndNeverCrashes() {
        String json = results(IntStream.of(1), "--bots example,greedy --teams 2 --turns 120")
                .get(0);
        assertThat(figure(json, "greedy", "score")).isPositive();
        assertThat(figure(json, "example", "score")).isGreaterThan(figure(json, "greedy", "score"));
        assertThat(figure(json, "example", "eaten")).isLessThan(figure(json, "greedy", "eaten"));
        assertThat(figure(json, "example", "deaths")).isZero();
    }

    @Test
    @Tag("slow")
    void winsEighteenOfTwentyShortRoundsAgainstSevenRandomTeams() {
        assertThat(results(IntStream.rangeClosed(1, 20), "--turns 40"))
                .filteredOn(json -> json.startsWith(WON))
                .hasSizeGreaterThanOrEqualTo(18);
    }

    @Test
    @Tag("slow")
    void winsEveryFullRoundAgainstGreedyAndNeverCrashes() {
        assertThat(results(IntStream.rangeClosed(201, 208), "--bots example,greedy"))
                .allMatch(json -> json.startsWith(WON))
                .allMatch(json -> figure(json, "example", "deaths") == 0);
    }

    @ParameterizedTest
    @CsvSource({"response_turn290.json, 3", "response_turn1465.json, 1"})
    void movesEachLivingSnakeOfARealReplyOntoAFreeCell(String sample, int alive) throws IOException {
        State state = Protocol.JSON.read(SharedData.text("games/snake3d/" + sample), State.class, sample);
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
                                ProtocolTest.game()::execute,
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
                        SnakeState.STILL,
                        SnakeState.STILL,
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
        Navigator navigator = new Navigator(state.mapSize());
        navigator.update(state);
        return navigator
                .avoidingRisks()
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
