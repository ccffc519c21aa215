package dev.hexpulse.harness.internal.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefereeOutputTest {
    private static List<TeamOutcome> read(String output) {
        return RefereeOutput.read(output, List.of("a", "b")).teams();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "League level: 4.\n0\n1\nseed=7",
                "[main] INFO ready\n{not json\n0 1",
                "turns:\n200\nscores:\n0.0\n1e0",
                "0\n1\n5137286293271924522123",
                "[{\"ranks\": [1, 0]}]",
                "League level: 4.\n{\"log\": \"}\\\"\"}\n[\n {\"ranks\": [\n1,\n0\n]}\n]\ndone"
            })
    void theResultIsFoundAmongOtherLines(String output) {
        assertThat(read(output))
                .extracting(TeamOutcome::place, TeamOutcome::score)
                .containsExactly(tuple(2, 0L), tuple(1, 1L));
    }

    @Test
    void placesFollowTheExactScores() {
        assertThat(read("0.5\n0.75"))
                .extracting(TeamOutcome::place, TeamOutcome::score, TeamOutcome::exactScore)
                .containsExactly(tuple(2, 1L, 0.5), tuple(1, 1L, 0.75));
        assertThat(read("0.5 0.50")).extracting(TeamOutcome::place).containsExactly(1, 1);
        assertThat(read("9223372036854775806 9223372036854775807"))
                .extracting(TeamOutcome::place)
                .containsExactly(2, 1);
    }

    @Test
    void aNegativeScoreIsAFailure() {
        assertThat(read("-1\n3").get(0).failure()).contains(new FailureRecord(0, "failed, according to the referee"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1e30 1                            | does not fit into 64 bits
        NaN 1                             | neither a score
        [{"ranks":[0,1]},{"ranks":[0,1]}] | a list of 2 games
        {"scores":[0,1]}                  | JSON that cannot be used
        """)
    void whatIsNoResultIsRefused(String output, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(output)).withMessageContaining(cause);
    }
}
