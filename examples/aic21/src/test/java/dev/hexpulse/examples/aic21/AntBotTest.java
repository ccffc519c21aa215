package dev.hexpulse.examples.aic21;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntBotTest {
    @Test
    void winsWithoutAnIllegalAction() throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            outcomes.add(new Simulation().play(new Dice(seed), Optional.empty()));
        }
        assertThat(outcomes).extracting(Outcome::illegal).containsOnly(0);
        assertThat(outcomes).filteredOn(outcome -> outcome.verdict() > 0).hasSizeGreaterThanOrEqualTo(18);
        assertThat(outcomes)
                .as("bases that were destroyed")
                .filteredOn(outcome -> outcome.random() < 100)
                .hasSizeGreaterThanOrEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map1.json", "map11.json"})
    void winsOnARealMap(String map) throws IOException {
        Simulation simulation = new Simulation();
        simulation.config = SharedData.path("games/aic21/map.config");
        assertThat(simulation.play(new Dice(1), Optional.of(SharedData.path("games/aic21/" + map))))
                .extracting(Outcome::winner, Outcome::illegal)
                .containsExactly("example", 0);
    }

    @ParameterizedTest
    @CsvSource({"32, 32, 16", "256, 256, 10"})
    void everyKindOfFactSurvivesTheChat(int width, int height, int factsALine) {
        ChatCode code = new ChatCode(width, height);
        List<Fact> facts = Stream.of(Fact.Kind.values())
                .map(kind ->
                        new Fact(kind, kind == Fact.Kind.CHARGE ? new Square(0, 0) : new Square(width - 1, height - 1)))
                .toList();
        assertThat(code.factsALine()).isEqualTo(factsALine);
        assertThat(code.write(facts)).matches("[!-~]{1,32}");
        assertThat(code.read(code.write(facts))).isEqualTo(facts);
    }

    @Test
    void aWorkerCrossesTheEdgeToBreadThatItHasOnlyHeardOf() {
        Briefing briefing = new Briefing(30, 20, Caste.WORKER, 0, 5, 6, 8, 4, 4, 10, 15, 1);
        String line = new ChatCode(30, 20).write(List.of(new Fact(Fact.Kind.BREAD, new Square(24, 5))));
        View view = new View(0, 5, 6, Resource.NONE, 0, List.of(), List.of(new View.Chat(line, 0)), List.of());
        assertThat(new AntBot(briefing, new Dice(1)).play(view).direction()).isEqualTo(Direction.LEFT);
    }
}
