package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.invocation.BotCall;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.InProcessMatch;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.MatchListeners;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plays rounds of a game whose referee runs in this process.
 *
 * @param <B> the kind of bot
 */
public final class InProcessExecutor<B> implements MatchExecutor {
    /** A thread that is caught in a bot's endless loop cannot be ended, and takes a core for good. */
    private static final int RUNAWAYS_FOR_A_THREAD = 2;

    private final GameSpec<B, ?, ?> game;
    private final Flags flags;
    private final Map<String, Participant<B>> participants = new LinkedHashMap<>();
    private final TournamentSetup setup;
    private final ProgramLogs logs;
    private final WatchedFiles files;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Takes the fingerprint of each bot.
     *
     * @param bots a name that comes again gets more seats
     * @param thinkTime null for the game's own
     * @param searchTime zero if bots search on a count
     */
    public InProcessExecutor(
            GameSpec<B, ?, ?> game,
            Flags flags,
            List<? extends Participant<B>> bots,
            int teams,
            List<String> maps,
            @Nullable Duration thinkTime,
            Duration searchTime,
            ProgramLogs logs)
            throws IOException, InterruptedException {
        this.game = game;
        this.flags = flags;
        this.logs = logs;
        bots.forEach(bot -> participants.putIfAbsent(bot.name(), bot));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        List<ProgramFiles> programs = new ArrayList<>();
        for (Participant<B> participant : participants.values()) {
            if (participant instanceof Participant.JavaBot<B> coded) {
                fingerprints.put(coded.name(), Fingerprint.of(coded, coded.origin()));
            } else if (participant instanceof Participant.External<B> external) {
                ProgramFiles program = ProgramFiles.ofBot(ProgramCommand.parse(external.command()));
                programs.add(program);
                fingerprints.put(external.name(), program.fingerprint());
                program.warning("the bot " + Excerpt.of(external.name())).ifPresent(warnings::add);
            }
        }
        files = new WatchedFiles(programs);
        setup = TournamentSetup.of(
                        game.storedName(),
                        game.rules(flags),
                        bots.stream().map(Participant::name).toList(),
                        fingerprints,
                        teams,
                        maps,
                        Objects.requireNonNullElse(thinkTime, game.thinkTime()))
                .withSearchTime(searchTime);
    }

    @Override
    public TournamentSetup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return game.sdkHash();
    }

    @Override
    public List<TeamOutcome> play(RoundRecord.Key round, List<BotVariant> lineUp, TranscriptWriter transcript)
            throws IOException, InterruptedException {
        List<Participant<B>> teams = lineUp.stream()
                .map(team -> team.of(Objects.requireNonNull(participants.get(team.bot()))))
                .toList();
        MatchListeners listeners =
                MatchListeners.of(logs.within("seed-" + round.seed() + "-round-" + round.rotation() + "-"), transcript);
        RoundRecord result = InProcessMatch.play(
                game,
                new MatchConfig<>(
                        round.seed(),
                        setup.map(round.seed()),
                        flags,
                        teams,
                        setup.thinkTime(),
                        setup.searchTime(),
                        listeners));
        files.requireUnchanged(round.seed());
        return result.teams();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Optional<String> reasonToStop(int threads) {
        return participants.values().stream()
                .filter(bot -> BotCall.countRunaways(bot, setup.thinkTime()) >= (long) RUNAWAYS_FOR_A_THREAD * threads)
                .findFirst()
                .map(bot -> Excerpt.of(bot.name())
                        + " is stuck in endless loops, which take the processor from the other bots")
                .or(files::change);
    }
}
