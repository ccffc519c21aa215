package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.knobs.Dial;
import dev.hexpulse.harness.internal.match.Audience;
import dev.hexpulse.harness.internal.match.Entrant;
import dev.hexpulse.harness.internal.match.Fixture;
import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.match.Sport;
import dev.hexpulse.harness.internal.match.Standing;
import dev.hexpulse.harness.internal.match.Variant;
import dev.hexpulse.harness.internal.process.Logs;
import dev.hexpulse.harness.internal.results.Outcome;
import dev.hexpulse.harness.internal.results.Setup;
import dev.hexpulse.harness.internal.shield.Call;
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
public final class SportVenue<B> implements Venue {
    /** A thread that is caught in a bot's endless loop cannot be ended, and takes a core for good. */
    private static final int RUNAWAYS_FOR_A_THREAD = 2;

    private final Sport<B> sport;
    private final Map<String, Entrant<B>> entrants = new LinkedHashMap<>();
    private final Setup setup;
    private final Logs logs;
    private final WatchedFiles files;

    /**
     * Takes the fingerprint of each bot.
     *
     * @param bots a name that comes again gets more seats
     * @param thinkTime null for the game's own
     */
    public SportVenue(
            Sport<B> sport,
            List<? extends Entrant<B>> bots,
            int teams,
            List<String> maps,
            @Nullable Duration thinkTime,
            Logs logs)
            throws IOException, InterruptedException {
        this.sport = sport;
        this.logs = logs;
        bots.forEach(bot -> entrants.putIfAbsent(bot.name(), bot));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        List<ProgramFiles> programs = new ArrayList<>();
        for (Entrant<B> entrant : entrants.values()) {
            if (entrant instanceof Entrant.Coded<B> coded) {
                fingerprints.put(coded.name(), Fingerprint.of(coded, coded.maker()));
            } else if (entrant instanceof Entrant.External<B> external) {
                ProgramFiles program = ProgramFiles.ofBot(external.program());
                programs.add(program);
                fingerprints.put(external.name(), new Fingerprint(program.hash(), ""));
            }
        }
        files = new WatchedFiles(programs);
        setup = Setup.of(
                sport.name(),
                sport.rules(),
                bots.stream().map(Entrant::name).toList(),
                fingerprints,
                teams,
                maps,
                Objects.requireNonNullElse(thinkTime, sport.thinkTime()));
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return sport.sdk();
    }

    @Override
    public List<Dial.Range> knobs(String bot) {
        return entrants.get(bot) instanceof Entrant.Coded<B> coded ? Dial.knobsOf(coded) : List.of();
    }

    @Override
    public Optional<String> command(String bot) {
        return entrants.get(bot) instanceof Entrant.External<B> external
                ? Optional.of(String.join(" ", external.program().words()))
                : Optional.empty();
    }

    @Override
    public List<Standing> play(Outcome.Key round, List<Variant> lineUp) throws IOException, InterruptedException {
        List<Entrant<B>> teams = lineUp.stream()
                .map(team -> team.of(Objects.requireNonNull(entrants.get(team.bot()))))
                .toList();
        Audience audience =
                new Audience(logs.within("seed-" + round.seed() + "-round-" + round.rotation() + "-"), null, null);
        RoundResult result =
                sport.play(new Fixture<>(round.seed(), setup.map(round.seed()), teams, setup.thinkTime(), audience));
        files.requireUnchanged(round.seed());
        return result.teams();
    }

    @Override
    public Optional<String> obstacle(int threads) {
        return entrants.values().stream()
                .filter(bot -> Call.runaways(bot, setup.thinkTime()) >= (long) RUNAWAYS_FOR_A_THREAD * threads)
                .findFirst()
                .map(bot -> Excerpt.of(bot.name()) + " is caught in endless loops that starve the other bots")
                .or(files::change);
    }
}
