package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.KeepFolder;
import dev.hexpulse.harness.internal.transcript.OutputWarnings;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Plays the rounds of an executor, each with a transcript, and collects the warnings on too much output. It is
 * thread-safe.
 */
public final class RoundKeeper {
    private final MatchExecutor executor;
    private final @Nullable KeepFolder folder;
    private final OutputWarnings warnings = new OutputWarnings();

    /** Takes the folder of {@code --keep}, which it makes and checks, or null to keep no round. */
    public RoundKeeper(MatchExecutor executor, @Nullable Path folder) throws IOException {
        this.executor = executor;
        this.folder = folder == null ? null : KeepFolder.claim(folder);
    }

    /** Plays a round between the bots of these names, as {@link MatchExecutor#play} does. */
    public List<TeamOutcome> play(RoundRecord.Key round, List<String> lineUp) throws IOException, InterruptedException {
        try (TranscriptWriter transcript = folder == null
                ? TranscriptWriter.none()
                : new TranscriptWriter(
                        List.of(folder.open(fileOf(round.seed(), lineUp).orElseThrow())))) {
            try {
                List<TeamOutcome> teams =
                        executor.play(round, lineUp.stream().map(BotVariant::of).toList(), transcript);
                transcript.end(teams);
                return teams;
            } catch (RefereeException e) {
                transcript.refereeFailed(e.withoutCommand());
                throw e;
            } finally {
                warnings.add(round.seed(), transcript.excesses());
            }
        }
    }

    /**
     * Returns the file that a round has, or would have, if rounds are kept. It depends on the rules and on the bots'
     * code, so a resumed run or another shard finds it, and a new version of a bot never replaces it.
     */
    public Optional<Path> fileOf(long seed, List<String> lineUp) {
        if (folder == null) {
            return Optional.empty();
        }
        TournamentSetup setup = executor.setup();
        String code = lineUp.stream()
                .map(setup.fingerprints()::get)
                .map(bot -> bot == null ? "" : identity(bot))
                .collect(Collectors.joining(","));
        List<Object> parts =
                List.of(setup.game(), setup.rulesJson(), setup.map(seed), setup.thinkTime(), setup.searchTime(), code);
        return Optional.of(folder.fileOf(seed, lineUp, parts.toString()));
    }

    private static String identity(Fingerprint bot) {
        return bot.code() + "/" + bot.madeWithoutSdk() + "/" + bot.files();
    }

    /** Returns whole sentences on the bots that wrote too much in the rounds so far. */
    public List<String> warnings() {
        return warnings.sentences();
    }
}
