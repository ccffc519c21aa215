package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.invocation.BotCall;
import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.MatchListeners;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.match.Sport;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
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
 * A game whose referee runs in this process.
 *
 * @param <B> the kind of bot
 */
public final class InProcessExecutor<B> implements MatchExecutor {
    /** A thread that is caught in a bot's endless loop cannot be ended, and takes a core for good. */
    private static final int RUNAWAYS_FOR_A_THREAD = 2;

    private final Sport<B> sport;
    private final Map<String, Participant<B>> entrants = new LinkedHashMap<>();
    private final TournamentSetup setup;
    private final ProgramLogs logs;
    private final WatchedFiles files;

    /**
     * Takes the fingerprint of each bot.
     *
     * @param bots a name that comes again gets more seats
     * @param thinkTime null for the game's own
     */
    public InProcessExecutor(
            Sport<B> sport,
            List<? extends Participant<B>> bots,
            int teams,
            List<String> maps,
            @Nullable Duration thinkTime,
            ProgramLogs logs)
            throws IOException, InterruptedException {
        this.sport = sport;
        this.logs = logs;
        bots.forEach(bot -> entrants.putIfAbsent(bot.name(), bot));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        List<ProgramFiles> programs = new ArrayList<>();
        for (Participant<B> entrant : entrants.values()) {
            if (entrant instanceof Participant.Coded<B> coded) {
                fingerprints.put(coded.name(), Fingerprint.of(coded, coded.maker()));
            } else if (entrant instanceof Participant.External<B> external) {
                ProgramFiles program = ProgramFiles.ofBot(external.program());
                programs.add(program);
                fingerprints.put(external.name(), new Fingerprint(program.hash(), ""));
            }
        }
        files = new WatchedFiles(programs);
        setup = TournamentSetup.of(
                sport.name(),
                sport.rules(),
                bots.stream().map(Participant::name).toList(),
                fingerprints,
                teams,
                maps,
                Objects.requireNonNullElse(thinkTime, sport.thinkTime()));
    }

    @Override
    public TournamentSetup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return sport.sdk();
    }

    @Override
    public List<KnobContext.Range> knobs(String bot) {
        return entrants.get(bot) instanceof Participant.Coded<B> coded ? KnobContext.knobsOf(coded) : List.of();
    }

    @Override
    public Optional<String> command(String bot) {
        return entrants.get(bot) instanceof Participant.External<B> external
                ? Optional.of(String.join(" ", external.program().words()))
                : Optional.empty();
    }

    @Override
    public List<TeamRecord> play(RoundRecord.Key round, List<BotVariant> lineUp)
            throws IOException, InterruptedException {
        List<Participant<B>> teams = lineUp.stream()
                .map(team -> team.of(Objects.requireNonNull(entrants.get(team.bot()))))
                .toList();
        MatchListeners audience = new MatchListeners(
                logs.within("seed-" + round.seed() + "-round-" + round.rotation() + "-"), null, null);
        RoundResult result = sport.play(
                new MatchConfig<>(round.seed(), setup.map(round.seed()), teams, setup.thinkTime(), audience));
        files.requireUnchanged(round.seed());
        return result.teams();
    }

    @Override
    public Optional<String> obstacle(int threads) {
        return entrants.values().stream()
                .filter(bot -> BotCall.runaways(bot, setup.thinkTime()) >= (long) RUNAWAYS_FOR_A_THREAD * threads)
                .findFirst()
                .map(bot -> Excerpt.of(bot.name()) + " is caught in endless loops that starve the other bots")
                .or(files::change);
    }
}
