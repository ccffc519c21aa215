package dev.hexpulse.examples.datspulse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.testing.SharedData;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForagerTest {
    private static List<TeamResult> play(long seed) {
        Match.Builder match =
                Match.builder().seed(seed).rules(Rules.builder().turns(60).build());
        IntStream.range(0, 7).forEach(team -> match.team("forager", Forager::new));
        return match.build().play().teams();
    }

    private static List<Integer> scores(long seed) {
        return play(seed).stream().map(TeamResult::score).toList();
    }

    @Test
    void everyTeamScoresWithoutAFaultyOrder() {
        assertThat(play(1)).allSatisfy(team -> {
            assertThat(team.score()).isPositive();
            assertThat(List.of(team.rejected(), team.crashes())).containsOnly(0);
        });
    }

    @Test
    void theSeedAloneDecidesTheStandings() {
        assertThat(scores(2)).isEqualTo(scores(2)).isNotEqualTo(scores(3));
    }

    @Test
    void everyOrderOnRealRepliesIsLegal() {
        for (Path file : SharedData.arenaCaptures()) {
            List<Arena> replies = SharedData.read(file)
                    .lines()
                    .map(line -> DatsPulseJson.read(line, Arena.class))
                    .toList();
            List<MoveRequest> requests = CommandResult.of("repeat", file.toString(), "--bot", "forager")
                    .out()
                    .lines()
                    .map(line -> DatsPulseJson.read(line, MoveRequest.class))
                    .toList();
            assertThat(requests)
                    .hasSameSizeAs(replies)
                    .anyMatch(request -> !request.moves().isEmpty());
            Map<Hex, Tile> known = new HashMap<>();
            for (int i = 0; i < replies.size(); i++) {
                Arena arena = replies.get(i);
                if (i > 0 && !arena.spot().equals(replies.get(i - 1).spot())) {
                    known.clear();
                }
                arena.tiles().forEach(tile -> known.put(tile.position(), tile));
                assertThat(requests.get(i).moves()).extracting(Move::antId).doesNotHaveDuplicates();
                requests.get(i).moves().forEach(move -> assertLegal(move, arena, known));
            }
        }
    }

    private static void assertLegal(Move move, Arena arena, Map<Hex, Tile> known) {
        Ant ant = arena.ants().stream()
                .filter(own -> own.id().equals(move.antId()))
                .findFirst()
                .orElseThrow();
        assertThat(ant.isAlive()).isTrue();
        Hex from = ant.position();
        int points = 0;
        for (Hex step : move.path()) {
            Tile tile = known.getOrDefault(step, Tile.of(step, TileKind.PLAIN, 1));
            assertThat(from.distanceTo(step)).isOne();
            assertThat(tile.kind()).isNotEqualTo(TileKind.ROCK);
            points += tile.cost();
            from = step;
        }
        assertThat(points).isLessThanOrEqualTo(Rules.FINALS.stats(ant.kind()).movementPoints());
    }
}
