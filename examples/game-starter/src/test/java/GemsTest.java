import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GemsTest {
    @Test
    void theSameSeedGivesTheSameRoundAndItEnds() {
        Gems.harness().check();
    }

    @Test
    void theNewBotBeatsTheOldOne() throws Exception {
        TournamentResult result = Competition.of(Gems.harness().definition())
                .bot("new", () -> Bots::nearest)
                .bot("old", () -> Bots::first)
                .tournament()
                .play();
        assertEquals(Optional.of("new"), result.comparison("new", "old").better());
    }
}
