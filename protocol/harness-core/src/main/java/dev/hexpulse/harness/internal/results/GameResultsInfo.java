package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.match.TeamRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reading and showing results must know of their game.
 *
 * @param game its name in results files; null to take the files of any
 * @param figures those that are not plain measures
 * @param maps the names that a file may have; empty for any
 * @param rules rewrites the JSON of stored rules as it is written today, or throws {@link IllegalArgumentException}
 */
public record GameResultsInfo(
        @Nullable String game, List<Figure> figures, List<String> maps, UnaryOperator<String> rules) {
    /** Makes that of a game that has nothing special. */
    public static GameResultsInfo plain(@Nullable String game) {
        return new GameResultsInfo(game, List.of(), List.of(), UnaryOperator.identity());
    }

    /** Returns the declared figures, and then any others that these teams have. */
    public List<Figure> figuresOf(Stream<TeamRecord> teams) {
        Map<String, Figure> all = new LinkedHashMap<>();
        figures.forEach(figure -> all.put(figure.key(), figure));
        teams.forEach(team -> team.figures()
                .keySet()
                .forEach(key -> all.computeIfAbsent(key, unused -> new Figure(key, Figure.Kind.MEASURE, key, ""))));
        return List.copyOf(all.values());
    }
}
