package dev.hexpulse.examples.hex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.gametree.Evaluator;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.run.Competition;
import java.util.List;
import org.junit.jupiter.api.Test;

class HexGameTest {
    private static final Evaluator<HexGame> LEAD = (game, who) -> game.missing(1 - who) - game.missing(who);

    private final Harness<PlayerView<HexGame>, Integer> harness = Harness.ofState("hex", start -> new HexGame());

    @Test
    void theStateAndTheRefereePassTheirChecks() {
        harness.check();
    }

    @Test
    void aColumnWinsForTheFirstPlayerAndNotForTheSecond() {
        HexGame game = new HexGame();
        for (int row = 0; row < 10; row++) {
            game.play(11 * row + 3);
            game.play(11 * row + 7);
        }
        assertThat(game.isOver()).isFalse();
        assertThat(game.missing(0)).isEqualTo(1);
        assertThat(game.moveName(11 * 10 + 3)).isEqualTo("d11");

        HexGame waiting = game.copy();
        waiting.play(0);
        waiting.play(11 * 10 + 7);
        assertThat(waiting.isOver()).isFalse();

        game.play(11 * 10 + 3);
        assertThat(game.isOver()).isTrue();
        assertThat(List.of(game.result(0), game.result(1))).containsExactly(1.0, 0.0);
    }

    @Test
    void aStoneInTheCentreLeadsByOne() {
        HexGame game = new HexGame();
        assertThat(game.missing(1)).isEqualTo(11);
        game.play(60);
        assertThat(List.of(game.missing(0), game.missing(1))).containsExactly(10, 11);
    }

    @Test
    void raveAndAlphaBetaBeatRandomMoves() throws Exception {
        for (String bot : List.of("rave", "alphabeta")) {
            MatchOutcome round = Competition.of(harness.definition())
                    .seededBot("random", SearchBot::random)
                    .seededBot(bot, seed -> bot.equals("rave") ? SearchBot.rave(seed) : SearchBot.alphaBeta(LEAD))
                    .match()
                    .play();
            assertThat(round.teams()).extracting(TeamOutcome::score).containsExactly(0L, 100L);
        }
    }
}
