package dev.hexpulse.simulator.tournament.internal;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.match.Sport;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.internal.Tally;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** DatsPulse under given rules. */
public record AntSport(Rules gameRules) implements Sport<Bot> {
    /** The names of the generators, in their order. */
    public static final List<String> MAPS =
            Stream.of(MapStyle.values()).map(AntSport::nameOf).toList();

    /** Those that a tournament takes in turn, unless it is told otherwise. Stored results depend on this list. */
    public static final List<MapStyle> USUAL_STYLES =
            List.of(MapStyle.SCATTERED, MapStyle.BLOTCHED, MapStyle.SYMMETRIC);

    /** Its results files name no game, since they are older than all others. */
    public static final GameResultsInfo DIALECT = new GameResultsInfo(
            "", Tally.FIGURES, MAPS, json -> DatsPulseJson.write(DatsPulseJson.read(json, Rules.class)));

    /** Returns what commands and files call a generator. */
    public static String nameOf(MapStyle style) {
        return style.name().toLowerCase(Locale.ROOT);
    }

    /** Undoes {@link #nameOf}. */
    public static MapStyle styleOf(String name) {
        return MapStyle.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Returns the rules that a tournament was played by. */
    public static Rules rulesOf(TournamentSetup setup) {
        return DatsPulseJson.read(setup.rulesJson(), Rules.class);
    }

    /** Returns a match's result as the harness shows it. */
    public static RoundResult resultOf(MatchResult match) {
        return new RoundResult(
                match.seed(),
                match.turns(),
                match.teams().stream().map(team -> ((Tally) team).standing()).toList());
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public String rules() {
        return DatsPulseJson.write(gameRules);
    }

    @Override
    public String sdk() {
        return CodeHash.ofSdk(Match.class);
    }

    @Override
    public Duration thinkTime() {
        return gameRules.turnDuration();
    }

    @Override
    public RoundResult play(MatchConfig<Bot> fixture) {
        Match.Builder match = Match.builder()
                .rules(gameRules)
                .map(styleOf(fixture.map()))
                .seed(fixture.seed())
                .thinkTime(Objects.requireNonNull(fixture.thinkTime()));
        fixture.teams().forEach(team -> match.team(team.name(), (Participant.Coded<Bot>) team));
        return resultOf(match.build().play());
    }
}
