package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.GameBuilder;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * DatsPulse as a game of the harness. Give a definition to a {@link Competition} to use all that the harness offers,
 * such as tuning from Java.
 */
public final class DatsPulseGame {
    private static final int USUAL_TEAMS = 7;
    private static final int SELF_PLAY_TEAMS = 4;

    private DatsPulseGame() {}

    /** Returns the game under these rules. Its maps are the {@link MapStyle}s, by their names in lower case. */
    public static GameDefinition<Bot> definition(Rules rules) {
        return build(
                rules,
                1,
                GameBuilder.<Arena, MoveRequest>of(
                                "DatsPulse",
                                start -> ColonyRound.onNewMap(
                                        MapStyle.valueOf(start.map().toUpperCase(Locale.ROOT)),
                                        start.teams(),
                                        rules,
                                        start.seed()))
                        .teams(1, USUAL_TEAMS, MapStyle.MAX_TEAMS)
                        .selfPlayTeams(SELF_PLAY_TEAMS)
                        .maps(Stream.of(MapStyle.values())
                                .map(style -> style.name().toLowerCase(Locale.ROOT))
                                .toList())
                        // Stored results depend on this list.
                        .tournamentMaps(List.of("scattered", "blotched", "symmetric")));
    }

    /**
     * Returns the game that starts at a turn of a replay, as {@link Match.Builder#from} describes.
     *
     * @throws IllegalArgumentException if the replay does not have that turn
     */
    public static GameDefinition<Bot> resuming(Replay replay, int turn, Rules rules) {
        List<Snapshot> past = replay.turnsUpTo(turn);
        return build(
                rules,
                turn,
                GameBuilder.<Arena, MoveRequest>of(
                                "DatsPulse", start -> ColonyRound.resuming(past, rules, start.seed()))
                        .teams(List.of(replay.teams().size()))
                        .defaultBots(replay.teams()));
    }

    private static GameDefinition<Bot> build(Rules rules, int firstTurn, GameBuilder<Arena, MoveRequest> game) {
        ColonyResult.FIGURES.forEach(game::figure);
        // Its results files name no game, because they are older than those of all other games.
        return game.storedAs(
                        "",
                        DatsPulseJson.write(rules),
                        json -> DatsPulseJson.write(DatsPulseJson.read(json, Rules.class)))
                .transcripts(new ArenaNotation())
                .thinkTime(rules.turnDuration())
                .turns(firstTurn, rules.turns())
                .build(Bot.class, (round, seat, bots) -> ((ColonyRound) round).seat(seat, bots));
    }
}
