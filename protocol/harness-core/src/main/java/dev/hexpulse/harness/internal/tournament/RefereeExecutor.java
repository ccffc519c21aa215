package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.OrphanGuard;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.referee.ContestReferee;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.TranscriptHeader;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Plays rounds between programs on a contest's own referee, of any kind. */
public final class RefereeExecutor implements MatchExecutor {
    private final ContestReferee referee;
    private final Map<String, String> commands;
    private final ProgramLogs logs;
    private final WatchedFiles files;
    private final TournamentSetup setup;
    private final List<String> setupWarnings = new ArrayList<>();
    private final OrphanGuard guard;

    /**
     * Takes the fingerprints of the bots. Their commands are not stored, since they may hold secrets.
     *
     * @param referee is closed with this
     * @param bots their names as entered
     * @param commands that of each name
     */
    public RefereeExecutor(ContestReferee referee, List<String> bots, Map<String, String> commands, ProgramLogs logs)
            throws IOException {
        this.referee = referee;
        this.commands = commands;
        this.logs = logs;
        List<ProgramFiles> programs = new ArrayList<>(List.of(referee.profile().code()));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        for (Map.Entry<String, String> bot : commands.entrySet()) {
            ProgramFiles program = ProgramFiles.ofBot(ProgramCommand.parse(bot.getValue()));
            programs.add(program);
            fingerprints.put(bot.getKey(), program.fingerprint());
            program.warning("the bot " + Excerpt.of(bot.getKey())).ifPresent(setupWarnings::add);
        }
        referee.profile().code().warning("the referee").ifPresent(setupWarnings::add);
        files = new WatchedFiles(programs);
        String rules = JsonOutput.text(out -> {
            referee.writeRules(out.object());
            out.end();
        });
        setup = TournamentSetup.of(
                GameResultsInfo.REFEREE,
                rules,
                bots,
                fingerprints,
                referee.profile().seats(),
                List.of(""),
                Duration.ZERO);
        guard = new OrphanGuard();
    }

    @Override
    public TournamentSetup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return "none";
    }

    @Override
    public List<TeamOutcome> play(RoundRecord.Key round, List<BotVariant> lineUp, TranscriptWriter transcript)
            throws IOException, InterruptedException {
        return playRound(round, lineUp, transcript).teams();
    }

    /** Like {@link #play}, but also returns the number of turns. That is 0 if the referee starts the bots itself. */
    public RoundRecord playRound(RoundRecord.Key key, List<BotVariant> lineUp, TranscriptWriter transcript)
            throws IOException, InterruptedException {
        RefereeRound round = new RefereeRound(
                key.seed(),
                lineUp.stream()
                        .map(team -> new RefereeRound.SeatProgram(
                                team.bot(), team.fill(Objects.requireNonNull(commands.get(team.bot())))))
                        .toList(),
                logs.within("seed-" + key.seed() + "-round-" + key.rotation() + "-"),
                transcript);
        transcript.begin(TranscriptHeader.of(setup.game(), referee.profile().kind(), key.seed(), round.names()));
        RoundRecord result;
        try {
            result = referee.play(round);
        } catch (RefereeException e) {
            ChildProcess.requireNotExiting(true);
            files.requireUnchanged(key.seed());
            throw e;
        }
        ChildProcess.requireNotExiting(result.teams().stream().anyMatch(team -> team.crashes() > 0));
        files.requireUnchanged(key.seed());
        return result;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(referee.warnings().stream(), setupWarnings.stream())
                .toList();
    }

    /** Returns only the warnings about the referee, which matter for a single round too. */
    public List<String> refereeWarnings() {
        return referee.warnings();
    }

    @Override
    public Optional<String> reasonToStop(int threads) {
        return files.change();
    }

    @Override
    public void close() {
        referee.close();
        guard.close();
    }
}
