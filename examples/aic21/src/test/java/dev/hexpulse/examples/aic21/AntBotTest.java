package dev.hexpulse.examples.aic21;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntBotTest {
    private static List<String> results(int seeds, Object... flags) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Ran.of(
                                Main.harness(Map.of())::execute,
                                Stream.concat(Stream.of("simulate", "--json", "--seed", seed), Stream.of(flags))
                                        .toArray())
                        .result())
                .toList();
    }

    @Test
    @Tag("slow")
    void theGameKeepsThePromisesOfTheHarness() {
        Main.harness(Map.of()).check();
    }

    @Test
    void aShortRoundKeepsThePromisesOfTheHarness() {
        Harness.of("aic21", start -> {
                    Random random = start.random();
                    World world = new World(Maps.generate(12, random), Setting.parse("GAME_MAXIMUM_TURN_COUNT = 12"));
                    return new Referee(world, random);
                })
                .seededBot("example", AntBot::create)
                .check();
    }

    @Test
    void destroysTheBaseOfGreedyInOneRoundWithoutAnIllegalAction() {
        assertThat(Ran.of(
                                Main.harness(Map.of())::execute,
                                "simulate",
                                "--json",
                                "--seed",
                                2,
                                "--bots",
                                "example,greedy")
                        .result())
                .containsPattern("\"bot\":\"greedy\"[^}]*\"baseHealth\":(0|-)")
                .startsWith("{\"winner\":\"example\"")
                .contains("},\"illegal\":0");
    }

    @ParameterizedTest
    @CsvSource({"random, 10", "greedy, 8"})
    @Tag("slow")
    void winsWithoutAnIllegalAction(String opponent, int wins) {
        assertThat(results(10, "--bots", "example," + opponent))
                .allMatch(json -> json.contains("},\"illegal\":0"))
                .filteredOn(json -> json.startsWith("{\"winner\":\"example\""))
                .hasSizeGreaterThanOrEqualTo(wins);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map1.json", "map11.json"})
    @Tag("slow")
    void destroysTheBaseOnARealMap(String map) {
        assertThat(results(
                        6,
                        "--map",
                        SharedData.path("games/aic21/" + map),
                        "--config",
                        SharedData.path("games/aic21/map.config")))
                .filteredOn(json -> json.matches(".*\"bot\":\"random\",\"place\":2,\"score\":\\d{1,2},.*"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"32, 32, 16", "256, 256, 10"})
    void everyKindOfFactSurvivesTheChat(int width, int height, int factsPerLine) {
        ChatCodec code = new ChatCodec(width, height);
        List<ChatFact> facts = Stream.of(ChatFact.Kind.values())
                .map(kind -> new ChatFact(
                        kind, kind == ChatFact.Kind.ATTACK_NOW ? new Square(0, 0) : new Square(width - 1, height - 1)))
                .toList();
        assertThat(code.factsPerLine()).isEqualTo(factsPerLine);
        assertThat(code.write(facts)).matches("[!-~]{1,32}");
        assertThat(code.read(code.write(facts))).isEqualTo(facts);
    }

    @Test
    void aWorkerCrossesTheEdgeToBreadThatItHasOnlyHeardOf() {
        Briefing briefing = new Briefing(30, 20, AntType.WORKER, 0, 5, 6, 8, 4, 4, 10, 15, 1);
        String line = new ChatCodec(30, 20).write(List.of(new ChatFact(ChatFact.Kind.BREAD, new Square(24, 5))));
        View view = new View(0, 5, 6, Resource.NONE, 0, List.of(), List.of(new View.Chat(line, 0)), List.of());
        assertThat(new AntBot(new BotParameters(), briefing, new Random(1))
                        .act(view)
                        .moves())
                .containsExactly(Direction.LEFT);
    }
}
