package dev.hexpulse.simulator.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.protocol.Rules;
import org.junit.jupiter.api.Test;

class FailureCauseTest {
    @Test
    void theOutcomeNamesTheTurnAndTheExceptionOfTheFirstCrash() throws Exception {
        TeamOutcome team = Competition.of(
                        DatsPulseGame.definition(Rules.builder().turns(4).build()))
                .bot("throws", () -> turn -> {
                    if (turn.number() >= 3) {
                        throw new IllegalStateException("on purpose");
                    }
                })
                .match()
                .play()
                .teams()
                .get(0);
        TeamOutcome.Failure failure = team.failure().orElseThrow();
        assertThat(failure.turn()).isEqualTo(3);
        assertThat(failure.cause()).isEqualTo("threw IllegalStateException: on purpose");
    }
}
