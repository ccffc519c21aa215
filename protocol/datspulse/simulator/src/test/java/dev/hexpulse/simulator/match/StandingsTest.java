package dev.hexpulse.simulator.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.run.SteppedMatch;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Scene;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StandingsTest {
    /** Each team is a score and a number of ants lost. Team 0 is "a" and team 1 is "b". */
    private static MatchResult round(int scoreA, int scoreB, String drawing) {
        Game game = Scene.of(drawing)
                .ant('1', 0, AntKind.SCOUT, ant -> ant.health(1))
                .ground('1', TileKind.ACID)
                .score(0, scoreA)
                .score(1, scoreB)
                .start();
        ColonyRound round = new ColonyRound(game, 1, List.of());
        RunningMatch match = new RunningMatch(
                round,
                new SteppedMatch<>(round, Start.of(1), List.of("a", "b"), team -> Optional.empty(), Optional.empty()),
                unused -> {});
        match.step();
        return match.result();
    }

    private static List<String> table(MatchResult... rounds) {
        Standings standings = Standings.empty();
        for (MatchResult round : rounds) {
            standings = standings.plus(round);
        }
        return standings.rows().stream()
                .map(row -> row.place() + " " + row.team() + " " + row.points())
                .toList();
    }

    @Test
    void equalScoresShareAPlaceAndNoScoreEarnsNoPoints() {
        assertThat(round(50, 50, "1").teams())
                .extracting(TeamResult::place, TeamResult::points)
                .containsOnly(tuple(1, 170));
        assertThat(round(0, 10, ".").teams())
                .extracting(TeamResult::place, TeamResult::points)
                .containsExactly(tuple(2, 0), tuple(1, 170));
    }

    @Test
    void overSeveralRoundsPointsComeFirstThenCaloriesThenFewestLosses() {
        assertThat(table(round(900, 10, "."), round(10, 20, "."), round(10, 20, ".")))
                .containsExactly("1 b 454", "2 a 398");
        assertThat(table(round(20, 10, "."), round(10, 30, "."))).containsExactly("1 b 284", "2 a 284");
        assertThat(table(round(20, 10, "1"), round(10, 20, "."))).containsExactly("1 b 284", "2 a 284");
        assertThat(table(round(20, 10, "."), round(10, 20, "."))).containsExactly("1 a 284", "1 b 284");
    }
}
