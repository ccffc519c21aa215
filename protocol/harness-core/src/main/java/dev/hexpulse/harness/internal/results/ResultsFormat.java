package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The lines of a results file after its header: the setup, and then one for each round. */
final class ResultsFormat {
    private static final long NANOS_IN_A_MICRO = 1_000;
    private static final int MAX_CAUSE_LENGTH = 600;

    // These two never hold a whole number, so a game may still have a figure of the same name.
    private static final String EXACT_SCORE = "exactScore";
    private static final String FIRST_FAILURE = "firstFailure";

    private static final String BALANCED = "balanced";

    private ResultsFormat() {}

    static String write(TournamentSetup setup) {
        return JsonOutput.text(out -> {
            (setup.game().isEmpty() ? out.object() : out.object().field("game", setup.game()))
                    .name("bots")
                    .list(setup.bots(), (list, bot) -> setup.fingerprint(bot).write(list, bot))
                    .field("teams", setup.teams())
                    .field("seating", BALANCED)
                    .name("maps")
                    .list(setup.maps(), JsonOutput::string)
                    .field("thinkSeconds", setup.thinkTime());
            if (!setup.searchTime().isZero()) {
                out.field("searchSeconds", setup.searchTime());
            }
            out.name("rules").raw(setup.rulesJson()).end();
        });
    }

    static TournamentSetup readSetup(JsonInput in, GameResultsInfo info) {
        String game = "";
        List<Map.Entry<String, Fingerprint>> bots = List.of();
        int teams = 0;
        List<String> maps = List.of();
        Duration thinkTime = Duration.ZERO;
        Duration searchTime = Duration.ZERO;
        String rules = "";
        String seating = "";
        for (JsonInput.Fields fields = in.object("bots", "teams", "maps", "thinkSeconds", "rules"); fields.next(); ) {
            switch (fields.name()) {
                case "game" -> game = in.string();
                case "bots" -> bots = in.list(Fingerprint::read);
                case "teams" -> teams = in.integer();
                case "seating" -> seating = in.string();
                case "maps" -> maps = in.list(JsonInput::string);
                case "thinkSeconds" -> thinkTime = in.seconds();
                case "searchSeconds" -> searchTime = in.seconds();
                case "rules" -> rules = in.raw();
                default -> in.skip();
            }
        }
        if (info.game() != null && !info.game().equals(game)) {
            throw in.fault("these rounds are of another game" + (game.isEmpty() ? "" : " (" + Excerpt.of(game) + ")")
                    + "; choose another results file");
        } else if (bots.isEmpty()
                || maps.isEmpty()
                || teams < 1
                || teams > TeamCount.LIMIT
                || bots.size() > TeamCount.LIMIT) {
            throw in.fault("a tournament needs a map, and from 1 to 1,000 bots and teams");
        }
        for (String map : maps) {
            if (!info.maps().isEmpty() && !info.maps().contains(map)) {
                throw in.fault("there is no map '" + Excerpt.of(map) + "'");
            }
        }
        try {
            TournamentSetup setup = TournamentSetup.of(
                            game,
                            info.migration().apply(rules),
                            bots.stream().map(Map.Entry::getKey).toList(),
                            bots.stream()
                                    .collect(Collectors.toMap(
                                            Map.Entry::getKey, Map.Entry::getValue, (first, again) -> first)),
                            teams,
                            maps,
                            thinkTime)
                    .withSearchTime(searchTime);
            setup = seating.equals(BALANCED) ? setup : setup.unbalanced();
            setup.groups();
            return setup;
        } catch (IllegalArgumentException | InvalidJsonException e) {
            throw in.fault(String.valueOf(e.getMessage()));
        }
    }

    static String write(RoundRecord round) {
        return JsonOutput.text(out -> out.object()
                .field("seed", round.key().seed())
                .field("rotation", round.key().rotation())
                .field("map", round.map())
                .name("teams")
                .list(round.teams(), ResultsFormat::writeTeam)
                .field("sdk", round.sdk())
                .end());
    }

    private static void writeTeam(JsonOutput out, TeamOutcome team) {
        out.object().field("bot", team.bot()).field("place", team.place()).field("score", team.score());
        if (team.exactScore() != (double) team.score()) {
            out.field(EXACT_SCORE, BigDecimal.valueOf(team.exactScore()));
        }
        team.figures().forEach(out::field);
        team.failure()
                .filter(failure -> !team.figures().containsKey(FIRST_FAILURE))
                .ifPresent(failure -> out.name(FIRST_FAILURE)
                        .object()
                        .field("turn", failure.turn())
                        .field("cause", failure.cause())
                        .end());
        out.field("crashes", team.crashes())
                .field("overruns", team.overruns())
                .field(
                        "thinkMicrosP99",
                        Math.min(
                                Integer.MAX_VALUE,
                                (team.thinkTimeP99().toNanos() + NANOS_IN_A_MICRO - 1) / NANOS_IN_A_MICRO))
                .end();
    }

    static RoundRecord readRound(JsonInput in, TournamentSetup setup, GameResultsInfo info) {
        long seed = 0;
        int rotation = 0;
        String sdk = "";
        List<TeamOutcome> teams = List.of();
        for (JsonInput.Fields fields = in.object("seed", "rotation", "teams"); fields.next(); ) {
            switch (fields.name()) {
                case "seed" -> seed = in.longInteger();
                case "rotation" -> rotation = in.integer();
                case "sdk" -> sdk = in.string();
                case "teams" -> teams = in.list(team -> readTeam(team, info));
                default -> in.skip();
            }
        }
        if (teams.size() != setup.teams()
                || !teams.stream().allMatch(team -> setup.fingerprints().containsKey(team.bot()))) {
            throw in.fault("this round was played by other bots than the file's setup names");
        }
        return new RoundRecord(new RoundRecord.Key(seed, rotation), setup.map(seed), 0, teams, sdk);
    }

    private static TeamOutcome readTeam(JsonInput in, GameResultsInfo info) {
        String bot = "";
        int place = 0;
        long score = 0;
        int crashes = 0;
        int overruns = 0;
        long micros = 0;
        double exactScore = Double.NaN;
        FailureRecord failure = null;
        Map<String, Long> figures = new LinkedHashMap<>();
        for (JsonInput.Fields fields = in.object("bot", "place", "score"); fields.next(); ) {
            switch (fields.name()) {
                case "bot" -> bot = in.string();
                case "place" -> place = in.integer();
                case "score" -> score = in.longInteger();
                case "crashes" -> crashes = in.integer();
                case "overruns" -> overruns = in.integer();
                case "thinkMicrosP99" -> micros = in.integer();
                default -> {
                    if (in.isWholeNumber()
                            || info.figures().stream().map(FigureStyle::key).anyMatch(fields.name()::equals)) {
                        figures.put(fields.name(), in.longInteger());
                    } else if (fields.name().equals(EXACT_SCORE)) {
                        exactScore = in.decimal();
                    } else if (fields.name().equals(FIRST_FAILURE)) {
                        failure = readFailure(in);
                    } else {
                        in.skip();
                    }
                }
            }
        }
        return new TeamRecord(
                bot,
                place,
                score,
                Double.isFinite(exactScore) ? exactScore : (double) score,
                figures,
                crashes,
                overruns,
                Duration.ofNanos(micros * NANOS_IN_A_MICRO),
                failure);
    }

    private static FailureRecord readFailure(JsonInput in) {
        int turn = 0;
        String cause = "";
        for (JsonInput.Fields fields = in.object("cause"); fields.next(); ) {
            switch (fields.name()) {
                case "turn" -> turn = in.integer();
                case "cause" -> cause = Excerpt.of(in.string(), MAX_CAUSE_LENGTH);
                default -> in.skip();
            }
        }
        return new FailureRecord(turn, cause);
    }
}
