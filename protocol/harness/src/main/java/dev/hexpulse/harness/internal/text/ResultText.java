package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.Figure;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a round, for people and for programs. */
public final class ResultText {
    /**
     * A column of the table.
     *
     * @param cell gives the value for a team's index
     */
    public record Column(String heading, IntFunction<Object> cell) {}

    private ResultText() {}

    /** Returns one object, with the teams in the order entered. */
    public static String json(RoundResult result, GameResultsInfo dialect) {
        return json(result, dialect, null);
    }

    /** With headlines, it starts with the winner, each bot's best score, and those figures of the first team. */
    public static String json(RoundResult result, GameResultsInfo dialect, @Nullable List<String> headlines) {
        return json(result, dialect, headlines, (out, team) -> {});
    }

    /** Also lets {@code moreFields} add to the object of each team, which it is given by index. */
    public static String json(
            RoundResult result,
            GameResultsInfo dialect,
            @Nullable List<String> headlines,
            ObjIntConsumer<JsonOutput> moreFields) {
        List<Figure> figures = dialect.figuresOf(result.teams().stream());
        return JsonOutput.text(out -> {
            out.object();
            if (headlines != null) {
                writeVerdict(out, result.teams());
                headlines.forEach(key -> out.field(key, result.teams().get(0).figure(key)));
            }
            out.field("seed", result.seed())
                    .field("turns", result.turns())
                    .name("teams")
                    .list(IntStream.range(0, result.teams().size()).boxed().toList(), (list, team) -> {
                        writeTeam(list.object(), result.teams().get(team), figures);
                        moreFields.accept(list, team);
                        list.end();
                    })
                    .end();
        });
    }

    private static void writeVerdict(JsonOutput out, List<TeamRecord> teams) {
        List<String> winners = teams.stream()
                .filter(team -> team.place() == 1)
                .map(TeamRecord::bot)
                .distinct()
                .toList();
        Map<String, Long> scores = new LinkedHashMap<>();
        teams.forEach(team -> scores.merge(team.bot(), team.score(), Math::max));
        out.field("winner", winners.size() == 1 ? winners.get(0) : "draw")
                .name("scores")
                .object();
        scores.forEach(out::field);
        out.end();
    }

    private static void writeTeam(JsonOutput out, TeamRecord team, List<Figure> figures) {
        out.field("bot", team.bot()).field("place", team.place()).field("score", team.score());
        figures.stream()
                .filter(ResultText::isUsual)
                .forEach(figure -> out.field(figure.key(), team.figure(figure.key())));
        out.field("crashes", team.crashes()).field("thinkMillisP99", millis(team.thinkTimeP99(), 3));
        rarities(team, figures).forEach(figure -> out.field(figure.key(), team.figure(figure.key())));
        if (team.overruns() > 0) {
            out.field("overruns", team.overruns());
        }
    }

    private static boolean isUsual(Figure figure) {
        return figure.kind() == Figure.Kind.MEASURE || figure.kind() == Figure.Kind.COUNT;
    }

    private static Stream<Figure> rarities(TeamRecord team, List<Figure> figures) {
        return figures.stream().filter(figure -> figure.kind() == Figure.Kind.RARITY && team.figure(figure.key()) > 0);
    }

    /** Returns a table, the best team first, and a line for each thing that went wrong. */
    public static String table(RoundResult result, GameResultsInfo dialect) {
        List<TeamRecord> teams = result.teams();
        return table(
                result,
                dialect,
                List.of(
                        new Column("Crashes", team -> teams.get(team).crashes()),
                        new Column("p99 ms", team -> millis(teams.get(team).thinkTimeP99(), 1))));
    }

    /** Has these columns in place of the crashes and the think time, which are known only for a bot that runs here. */
    public static String table(RoundResult result, GameResultsInfo dialect, List<Column> lastColumns) {
        List<TeamRecord> teams = result.teams();
        List<Figure> figures = dialect.figuresOf(teams.stream());
        List<Figure> columns = figures.stream()
                .filter(figure -> isUsual(figure) && !figure.heading().isEmpty())
                .toList();
        List<String> headings = new ArrayList<>(List.of("Place", "Team", "Bot", "Score"));
        columns.forEach(column -> headings.add(column.heading()));
        lastColumns.forEach(column -> headings.add(column.heading()));
        TextTable table = new TextTable(headings);
        IntStream.range(0, teams.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> teams.get(i).place()))
                .forEach(i -> {
                    TeamRecord team = teams.get(i);
                    List<Object> row = new ArrayList<>(List.of(team.place(), i, team.bot(), team.score()));
                    columns.forEach(column -> row.add(team.figure(column.key())));
                    lastColumns.forEach(column -> row.add(column.cell().apply(i)));
                    table.add(row);
                });
        List<String> lines = new ArrayList<>(
                List.of("Standings after " + result.turns() + " turns, seed " + result.seed(), table.toString()));
        for (int i = 0; i < teams.size(); i++) {
            TeamRecord team = teams.get(i);
            String name = "Team " + i + " ";
            if (team.overruns() > 0) {
                lines.add(name + "ran out of time on " + team.overruns() + " turns, so this round may not repeat.");
            }
            rarities(team, figures)
                    .forEach(figure -> lines.add(
                            name + String.format(Locale.ROOT, figure.remark(), team.figure(figure.key())) + "."));
        }
        return String.join(System.lineSeparator(), lines);
    }

    static BigDecimal millis(Duration time, int decimals) {
        return BigDecimal.valueOf(time.toNanos(), 6).setScale(decimals, RoundingMode.HALF_UP);
    }
}
