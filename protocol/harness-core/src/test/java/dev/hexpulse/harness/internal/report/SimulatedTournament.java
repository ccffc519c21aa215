package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.BotGroup;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tournament with the real line-ups and statistics, whose scores come from a function. */
final class SimulatedTournament {
    /** Gives the score of each seat. A negative one is a crash. */
    interface Referee {
        double[] scores(long seed, List<String> lineUp);
    }

    private SimulatedTournament() {}

    static TournamentResult play(List<String> bots, int seats, long firstSeed, int seeds, Referee referee) {
        Map<String, Fingerprint> fingerprints =
                bots.stream().collect(Collectors.toMap(bot -> bot, bot -> new Fingerprint(bot, bot)));
        TournamentSetup setup =
                TournamentSetup.of("simulated", "{}", bots, fingerprints, seats, List.of(""), Duration.ZERO);
        GameResultsInfo info = GameResultsInfo.plain(null);
        List<BotGroup> groups = setup.groups();
        try (ResultStore store = new ResultStore(setup, info)) {
            for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
                for (BotGroup group : groups) {
                    for (List<String> lineUp : group.lineUps(seed)) {
                        store.add(RoundRecord.single(seed, "", 0, teams(lineUp, referee.scores(seed, lineUp))));
                    }
                }
            }
            return new TournamentStatistics(
                    store,
                    info,
                    new TournamentStatistics.Run(bots, null, 0, List.of(), null, null, round -> Optional.empty()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<TeamOutcome> teams(List<String> lineUp, double[] scores) {
        return IntStream.range(0, scores.length)
                .<TeamOutcome>mapToObj(seat -> new TeamRecord(
                        lineUp.get(seat),
                        TeamRecord.place(seat, scores.length, (a, b) -> Double.compare(scores[a], scores[b])),
                        Math.round(scores[seat]),
                        scores[seat],
                        Map.of(),
                        scores[seat] < 0 ? 1 : 0,
                        0,
                        Duration.ZERO,
                        null))
                .toList();
    }
}
