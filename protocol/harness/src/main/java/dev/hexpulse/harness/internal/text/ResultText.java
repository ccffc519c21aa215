package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formats the outcome of one round, as a table or as JSON. */
public record ResultText(MatchOutcome result, List<FigureStyle> figures) {
    /** Takes the styles of the figures from the game. */
    public static ResultText of(MatchOutcome result, GameSpec<?, ?, ?> game) {
        return new ResultText(result, GameResultsInfo.of(game).figuresOf(result.teams().stream()));
    }

    /**
     * Returns one object, with the teams in the order of their seats.
     *
     * @param headlines if not null, the object starts with the winner, each bot's best score, and these figures of the
     *     first team
     * @param moreFields gives, for a team's index, further keys with their values as JSON text
     */
    public String json(@Nullable List<String> headlines, IntFunction<Map<String, String>> moreFields) {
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
                        moreFields
                                .apply(team)
                                .forEach((key, value) -> list.name(key).raw(value));
                        list.end();
                    })
                    .end();
        });
    }

    private static void writeVerdict(JsonOutput out, List<TeamOutcome> teams) {
        List<String> winners = teams.stream()
                .filter(team -> team.place() == 1)
                .map(TeamOutcome::bot)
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

    private static void writeTeam(JsonOutput out, TeamOutcome team, List<FigureStyle> figures) {
        out.field("bot", team.bot()).field("place", team.place()).name("score");
        out.raw(exactScore(team));
        figures.stream()
                .filter(ResultText::isUsual)
                .forEach(figure -> out.field(figure.key(), team.figure(figure.key())));
        out.field("crashes", team.crashes()).field("thinkMillisP99", millis(team.thinkTimeP99(), 3));
        rareFigures(team, figures).forEach(figure -> out.field(figure.key(), team.figure(figure.key())));
        if (team.overruns() > 0) {
            out.field("overruns", team.overruns());
        }
    }

    private static String exactScore(TeamOutcome team) {
        return team.exactScore() == (double) team.score()
                ? Long.toString(team.score())
                : BotVariant.text(team.exactScore());
    }

    private static boolean isUsual(FigureStyle figure) {
        return figure.kind() == FigureStyle.Kind.MEAN || figure.kind() == FigureStyle.Kind.TOTAL;
    }

    private static Stream<FigureStyle> rareFigures(TeamOutcome team, List<FigureStyle> figures) {
        return figures.stream()
                .filter(figure -> figure.kind() == FigureStyle.Kind.TOTAL_IF_NOT_ZERO && team.figure(figure.key()) > 0);
    }

    /**
     * Returns a table with the best team first, and a line for each thing that went wrong.
     *
     * @param ownColumns by heading, the cell for a team's index. If there are any, they replace crashes and think time
     */
    public String table(Map<String, IntFunction<Object>> ownColumns) {
        List<TeamOutcome> teams = result.teams();
        Map<String, IntFunction<Object>> lastColumns = new LinkedHashMap<>(ownColumns);
        if (lastColumns.isEmpty()) {
            lastColumns.put("Crashes", team -> teams.get(team).crashes());
            lastColumns.put("p99 ms", team -> millis(teams.get(team).thinkTimeP99(), 1));
        }
        List<FigureStyle> columns = figures.stream()
                .filter(figure -> isUsual(figure) && !figure.heading().isEmpty())
                .toList();
        List<String> headings = new ArrayList<>(List.of("Place", "Team", "Bot", "Score"));
        columns.forEach(column -> headings.add(column.heading()));
        headings.addAll(lastColumns.keySet());
        TextTable table = new TextTable(headings);
        IntStream.range(0, teams.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> teams.get(i).place()))
                .forEach(i -> {
                    TeamOutcome team = teams.get(i);
                    List<Object> row =
                            new ArrayList<>(List.of(team.place(), i, team.bot(), new BigDecimal(exactScore(team))));
                    columns.forEach(column -> row.add(team.figure(column.key())));
                    lastColumns.values().forEach(column -> row.add(column.apply(i)));
                    table.add(row);
                });
        List<String> lines = new ArrayList<>(List.of(
                "Standings" + (result.turns() == 0 ? "" : " after " + Wording.count(result.turns(), "turn")) + ", seed "
                        + result.seed(),
                table.toString()));
        for (int i = 0; i < teams.size(); i++) {
            TeamOutcome team = teams.get(i);
            String name = "Team " + i + " ";
            if (team.overruns() > 0) {
                lines.add(name + "timed out on " + Wording.count(team.overruns(), "turn")
                        + ", so this round may end differently when it is played again.");
            }
            rareFigures(team, figures)
                    .forEach(figure -> lines.add(name + remark(figure, team.figure(figure.key())) + "."));
        }
        return String.join(System.lineSeparator(), lines);
    }

    /** Returns the table, and a line with the turn and the cause of each team's first failure. */
    public String tableWithFailures() {
        List<String> lines = new ArrayList<>(List.of(table(Map.of())));
        for (int i = 0; i < result.teams().size(); i++) {
            TeamOutcome team = result.teams().get(i);
            String who = "Team " + i + ", " + Excerpt.of(team.bot()) + ", ";
            team.failure()
                    .ifPresent(failure -> lines.add(
                            who + failure.cause() + (failure.turn() == 0 ? "." : ": turn " + failure.turn() + ".")));
        }
        return String.join(System.lineSeparator(), lines);
    }

    /** A remark has its noun in the plural after the number, which is wrong for 1. */
    static String remark(FigureStyle figure, long value) {
        String format = value == 1 ? figure.remark().replaceFirst("(%,?d \\w+)s\\b", "$1") : figure.remark();
        return String.format(Locale.ROOT, format, value);
    }

    static BigDecimal millis(Duration time, int decimals) {
        return BigDecimal.valueOf(time.toNanos(), 6).setScale(decimals, RoundingMode.HALF_UP);
    }
}
