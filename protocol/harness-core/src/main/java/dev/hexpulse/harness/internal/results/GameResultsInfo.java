package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the code that reads and shows results must know of their game.
 *
 * @param title what a report calls the game; empty for the name in the files
 * @param game its name in results files; null to accept the files of any game
 * @param figures the styles that the game declares
 * @param maps the names that a file may have; empty for any
 * @param migration rewrites stored rules as they are written today, or throws {@link IllegalArgumentException}
 */
public record GameResultsInfo(
        String title,
        @Nullable String game,
        List<FigureStyle> figures,
        List<String> maps,
        UnaryOperator<String> migration) {
    /** What results files call every game on a contest's own referee. */
    public static final String REFEREE = "referee";

    /** Returns it for a game of which only the name is known. */
    public static GameResultsInfo plain(@Nullable String game) {
        return new GameResultsInfo("", game, List.of(), List.of(), new RefereeVersions());
    }

    /** Returns it for a game in Java. */
    public static GameResultsInfo of(GameSpec<?, ?, ?> game) {
        GameSpec.StoredRules stored = game.storedRules();
        return stored == null
                ? new GameResultsInfo(game.name(), game.name(), game.figures(), List.of(), new RefereeVersions())
                : new GameResultsInfo(game.name(), stored.name(), game.figures(), game.maps(), stored.migration());
    }

    /** Returns the declared styles, and then a default style for each other number that these teams have. */
    public List<FigureStyle> figuresOf(Stream<TeamOutcome> teams) {
        Map<String, FigureStyle> all = new LinkedHashMap<>();
        figures.forEach(figure -> all.put(figure.key(), figure));
        teams.forEach(team -> team.figures()
                .keySet()
                .forEach(key ->
                        all.computeIfAbsent(key, unused -> FigureStyle.of(key, FigureStyle.Kind.MEAN, key, ""))));
        return List.copyOf(all.values());
    }
}
