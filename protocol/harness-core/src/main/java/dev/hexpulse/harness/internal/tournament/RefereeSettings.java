package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.codingame.CodinGameReferee;
import dev.hexpulse.harness.internal.codingame.GameConfig;
import dev.hexpulse.harness.internal.codingame.GameFiles;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.oldreferee.OldReferee;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.ContestReferee;
import dev.hexpulse.harness.internal.referee.RefereeTimes;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A contest's own referee as the user has described it. A wrong setting throws {@link UsageException}. */
public final class RefereeSettings {
    private static final double MIN_FACTOR = 0.01;
    private static final double MAX_FACTOR = 1_000_000;

    private final RefereeKind kind;

    /** Empty for a game on CodinGame's engine. */
    private final String command;

    private final @Nullable GameFiles game;
    private RefereeTimes times;
    private int league;
    private Duration thinkTime = OldReferee.USUAL_THINK_TIME;

    private RefereeSettings(RefereeKind kind, String command, @Nullable GameFiles game, Duration roundLimit) {
        this.kind = kind;
        this.command = command;
        this.game = game;
        times = new RefereeTimes(roundLimit, 1);
        league = game == null ? 0 : game.config().topLeague();
    }

    /** Describes a referee that starts the bots itself. */
    public static RefereeSettings ofCommand(String command, Duration roundLimit) {
        return new RefereeSettings(RefereeKind.PROGRAM, command, null, roundLimit);
    }

    /** Describes a referee of cg-brutaltester's old protocol. */
    public static RefereeSettings ofOldProtocol(String command, Duration roundLimit) {
        return new RefereeSettings(RefereeKind.OLD, command, null, roundLimit);
    }

    /** Describes a game on CodinGame's engine, with its full rules. */
    public static RefereeSettings ofCodinGame(GameFiles game, Duration roundLimit) {
        return new RefereeSettings(RefereeKind.CODINGAME, "", game, roundLimit);
    }

    /** Sets the league's level. */
    public void league(int level) {
        UsageException.require(game != null, "only a game of --codingame has leagues; leave out --league");
        league = UsageException.requireRange("--league", level, 1, GameConfig.MAX_LEAGUE);
    }

    /** Sets the factor for all time limits. */
    public void timeFactor(double factor) {
        UsageException.require(
                kind != RefereeKind.PROGRAM,
                "a referee of --referee keeps the time itself; leave out --time-factor, or use --codingame");
        UsageException.require(
                factor >= MIN_FACTOR && factor <= MAX_FACTOR,
                "--time-factor must be from 0.01 to 1,000,000, but is " + factor);
        times = new RefereeTimes(times.round(), factor);
    }

    /** Sets a bot's time for a turn. */
    public void thinkTime(Duration limit) {
        UsageException.require(
                kind == RefereeKind.OLD,
                "this referee sets the time for a turn itself; leave out --think-ms"
                        + (game == null ? "" : ", or use --time-factor"));
        thinkTime = limit;
    }

    /** Returns the names in braces that its command has. */
    public List<String> placeholders() {
        return game == null ? parsedCommand().placeholders() : List.of();
    }

    private ProgramCommand parsedCommand() {
        return UsageException.reading(() -> ProgramCommand.parse(command));
    }

    /**
     * Returns the referee, which the caller closes.
     *
     * @param teams null to take one for each of {@code bots} if the game's project allows that, and otherwise two
     */
    public ContestReferee open(@Nullable Integer teams, int bots) throws IOException {
        if (game != null) {
            TeamCount players = game.config().players();
            int seats = teams != null
                    ? players.require("the number of teams", teams, "this game")
                    : game.config().knowsPlayers() ? players.forBots(Math.max(2, bots)) : players.usual();
            return new CodinGameReferee(game, league, seats, times);
        } else if (kind == RefereeKind.OLD) {
            int seats = OldReferee.SEATS.require(
                    "the number of teams", Objects.requireNonNullElse(teams, 2), "an old referee");
            return new OldReferee(parsedCommand(), seats, thinkTime, times);
        }
        return new CommandReferee(UsageException.reading(() -> new RefereeCommand(command, teams)), times.round());
    }
}
