package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.InProcessMatch;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.MatchListeners;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.PlayedMatch;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.tournament.RefereeExecutor;
import dev.hexpulse.harness.internal.transcript.KeepFolder;
import dev.hexpulse.harness.internal.transcript.OutputWarnings;
import dev.hexpulse.harness.internal.transcript.TranscriptSink;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one round. {@link Competition#match} makes it, and each setting returns this runner.
 *
 * @param <B> the interface that the bots implement
 */
public final class MatchRunner<B> {
    private final Competition<B> competition;
    private long seed = 1;
    private Consumer<String> addresses = MatchListeners.LOG_ADDRESSES;
    private ObjIntConsumer<TurnGame<?, ?>> afterTurn = (round, turn) -> {};
    private @Nullable Consumer<String> replay;
    private @Nullable Path transcript;
    private @Nullable Path keep;

    MatchRunner(Competition<B> competition) {
        this.competition = competition;
    }

    /** Sets the seed of the game and of its bots. The default is 1. */
    public MatchRunner<B> seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Sets a listener that gets the game and the number of the turn after each turn, and once before the first. It must
     * not change the game.
     */
    public MatchRunner<B> afterEachTurn(ObjIntConsumer<TurnGame<?, ?>> listener) {
        competition.requireJavaGame("a listener for turns");
        afterTurn = listener;
        return this;
    }

    /**
     * Passes on the lines of the round's film, without line ends. If the game is a {@link ReplayWriter}, they are the
     * lines of its own format.
     */
    public MatchRunner<B> replayTo(Consumer<String> lines) {
        competition.requireJavaGame("a replay; keep the round");
        replay = lines;
        return this;
    }

    /** Writes what all seats see and answer to a transcript. If the path is a folder, it gets a new file. */
    public MatchRunner<B> transcript(Path file) {
        GameSpec<B, ?, ?> game = competition.game;
        if (game != null && game.protocols().notation() == null) {
            throw new UsageException(game.name() + " has no protocol for transcripts");
        }
        transcript = file;
        return this;
    }

    /**
     * Writes the round as a new file into this folder, which is made if it is missing. The file has each seat's input,
     * answer, standard error and time on each turn, and the film. Any game can be kept, even one without a notation.
     *
     * @see MatchOutcome#keptFile
     */
    public MatchRunner<B> keep(Path folder) {
        keep = folder;
        return this;
    }

    /**
     * Sets who is told where to connect, for a program whose command is just {@code HOST:PORT} because you start it
     * yourself. By default the address is logged.
     */
    public MatchRunner<B> addressesTo(Consumer<String> lines) {
        addresses = lines;
        return this;
    }

    /**
     * Plays the round with new bots. Unless a bot times out or searches on the clock, all but the think times is the
     * same each time.
     *
     * @throws IOException if the referee failed, a program cannot start, or a file cannot be written
     */
    public MatchOutcome play() throws IOException, InterruptedException {
        int bots = competition.names().size();
        ProgramKnobs.checkValues(competition);
        GameSpec<B, ?, ?> game = competition.game;
        if (game == null) {
            try (RefereeExecutor referee = competition.refereeExecutor(bots, bots > 2)) {
                List<String> names = names(seated(referee.setup().teams()));
                List<BotVariant> lineUp = names.stream().map(BotVariant::of).toList();
                return play(
                        referee.setup().game(),
                        names,
                        writer -> referee.playRound(new RoundRecord.Key(seed, 0), lineUp, writer),
                        referee::refereeWarnings);
            }
        }
        List<Participant<B>> teams = seated(competition.teamsOf(game, bots));
        return play(
                game.name(), names(teams), writer -> InProcessMatch.play(game, config(game, teams, writer)), List::of);
    }

    private List<Participant<B>> seated(int count) {
        int bots = competition.bots.size();
        UsageException.require(
                bots <= count, bots + " bots do not fit into " + count + " teams; name fewer, or play a tournament");
        return IntStream.range(0, count)
                .mapToObj(team -> competition.bots.get(team % bots))
                .toList();
    }

    private List<String> names(List<Participant<B>> teams) {
        return teams.stream().map(Participant::name).toList();
    }

    /** Plays the round on a referee of any kind. */
    private interface RoundPlayer {
        RoundRecord play(TranscriptWriter writer) throws IOException, InterruptedException;
    }

    private MatchOutcome play(String game, List<String> names, RoundPlayer player, Supplier<List<String>> moreWarnings)
            throws IOException, InterruptedException {
        KeepFolder folder = keep == null ? null : KeepFolder.claim(keep);
        // Nothing here tells one version of a bot from another, so each round gets a name of its own.
        Path file = folder == null
                ? null
                : folder.fileOf(seed, names, UUID.randomUUID().toString());
        try (TranscriptSink recording = transcript == null ? null : TranscriptSink.recording(transcript, game);
                TranscriptSink kept = folder == null || file == null ? null : folder.open(file);
                TranscriptWriter writer = new TranscriptWriter(
                        Stream.of(recording, kept).filter(Objects::nonNull).toList())) {
            RoundRecord round;
            try {
                round = player.play(writer);
            } catch (RefereeException e) {
                writer.refereeFailed(e.withoutCommand());
                throw e;
            }
            writer.end(round.teams());
            OutputWarnings warnings = new OutputWarnings();
            warnings.add(seed, writer.excesses());
            return new PlayedMatch(
                    seed,
                    round.map(),
                    round.turns(),
                    round.teams(),
                    Optional.ofNullable(file),
                    Stream.concat(warnings.sentences().stream(), moreWarnings.get().stream())
                            .toList());
        }
    }

    private MatchConfig<B> config(GameSpec<B, ?, ?> game, List<Participant<B>> teams, TranscriptWriter writer) {
        return new MatchConfig<>(
                seed,
                (competition.maps.isEmpty() ? game.maps() : competition.maps).get(0),
                competition.flags,
                teams,
                competition.thinkTime,
                competition.searchTimeWithin(competition.thinkTime),
                new MatchListeners(competition.logs, addresses, afterTurn, replay, writer));
    }
}
