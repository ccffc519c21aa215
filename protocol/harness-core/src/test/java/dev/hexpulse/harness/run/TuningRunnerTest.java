package dev.hexpulse.harness.run;

import static dev.hexpulse.harness.run.BiddingGame.GAME;
import static dev.hexpulse.harness.run.BiddingGame.bidding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.TuningResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TuningRunnerTest {
    /** It bids most when its knob is 14. */
    static final class Climber implements Strategy<Integer, Integer> {
        private final int position = Knob.whole("position", 3, 0, 20);
        private final double unused = Knob.real("unused", 0.5, 0, 1);

        @Override
        public Integer act(Integer turn) {
            return 20 - Math.abs(position - 14) + (unused < 0 ? 1 : 0);
        }
    }

    private static TuningRunner tuning() {
        return Competition.of(GAME).bot("climber", Climber::new).tuning().rounds(400);
    }

    @Test
    void aKnobFindsItsPeakAgainstTheBotItselfOrAnOpponent() throws Exception {
        TuningRunner againstOpponent = Competition.of(GAME)
                .bot("climber", Climber::new)
                .bot("bold", bidding(9))
                .tuning()
                .rounds(400);
        for (TuningRunner runner : List.of(tuning(), againstOpponent)) {
            TuningResult result = runner.run();
            assertThat(result.knobs()).extracting(TuningResult.TunedKnob::name).containsExactly("position", "unused");
            assertThat(result.knobs().get(0).best()).isBetween(13.0, 15.0);
            assertThat(result.knobs().get(0).path())
                    .hasSize(200 - result.checkSeeds() + 1)
                    .startsWith(3.0);
            assertThat(result.gain().low()).isGreaterThan(40);
            assertThat(result.rounds()).isEqualTo(400);
        }
    }

    @Test
    void aKnobWithoutEffectHasNoSignificantGain() throws Exception {
        ConfidenceInterval gain = tuning().knob("unused").run().gain();
        assertThat(0.0).isBetween(gain.low(), gain.high());
    }

    @Test
    void aStoppedSearchEndsAsOneThatWasNotStopped(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("tuning");
        TuningResult whole = tuning().threads(2).results(file).run();
        Files.write(file, Files.readAllLines(file).subList(0, 52));
        List<Integer> done = new ArrayList<>();
        assertThat(tuning().threads(2)
                        .results(file)
                        .listener((rounds, total) -> done.add(rounds))
                        .run())
                .isEqualTo(whole);
        assertThat(done).startsWith(100).endsWith(400);
    }

    @Test
    void aKnobThatCannotBeSearchedNamesItsCause() {
        assertThatThrownBy(tuning().knob("height")::run).hasMessageContaining("choose from position, unused");
        assertThatThrownBy(tuning().knob("position", 3, 0, 99, true)::run).hasMessageContaining("from 0 to 20, not 99");
        assertThatThrownBy(() -> tuning().knob("position").knob("position")).hasMessageContaining("twice");
        assertThatThrownBy(Competition.of(GAME).bot("bold", bidding(9)).tuning()::run)
                .hasMessageContaining("bold has no knob");
    }
}
