package dev.hexpulse.examples.codetroopers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SquadBotTest {
    private static List<Outcome> play(Simulation simulation, int seeds, Optional<Path> map) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            outcomes.add(simulation.play(new Dice(seed), map));
        }
        assertThat(outcomes).noneMatch(outcome -> outcome.illegal() > 0);
        return outcomes.stream().filter(outcome -> outcome.verdict() > 0).toList();
    }

    @Test
    void winsWithoutAnIllegalAction() throws IOException {
        assertThat(play(new Simulation(), 20, Optional.empty())).hasSizeGreaterThanOrEqualTo(18);
    }

    @Test
    void winsAmongFourOnTheRealMap() throws IOException {
        Simulation simulation = new Simulation();
        simulation.players = 4;
        simulation.squadSize = 3;
        assertThat(play(simulation, 3, Optional.of(SharedData.path("games/codetroopers/map01.txt"))))
                .hasSize(3);
    }

    @Test
    void theRealMapHasTheHashThatAContestantRecorded() throws IOException {
        int hash = 0;
        for (byte cover : Maps.parse(SharedData.text("games/codetroopers/map01.txt")).cover) {
            hash = 31 * hash + cover;
        }
        assertThat(hash).isEqualTo(-2071390976);
    }

    @Test
    void usesEveryKindOfAction() throws IOException {
        Set<Move.Action> used = EnumSet.noneOf(Move.Action.class);
        for (int seed = 1; seed <= 6; seed++) {
            Dice dice = new Dice(seed);
            SquadBot bot = new SquadBot(Game.USUAL);
            Simulation simulation = new Simulation();
            simulation.players = 4;
            simulation.play(Maps.generate(dice), dice, context -> {
                Move move = bot.play(context);
                used.add(move.action());
                return move;
            });
        }
        assertThat(used).contains(Move.Action.values());
    }
}
