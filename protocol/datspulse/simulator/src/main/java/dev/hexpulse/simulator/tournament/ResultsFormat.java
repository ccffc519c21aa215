package dev.hexpulse.simulator.tournament;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableJsonException;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.match.internal.Tally;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a results file after its header: the setup, and then one for each round. */
final class ResultsFormat {
    private static final List<String> COUNTS = List.of(
            "place",
            "points",
            "score",
            "antsLost",
            "orders",
            "rejected",
            "selfBlocked",
            "crashes",
            "overruns",
            "thinkMicrosP99",
            "stuckAnts");

    private ResultsFormat() {}

    static String write(Setup setup) {
        return JsonOutput.text(out -> out.object()
                .name("bots")
                .list(
                        setup.bots(),
                        (list, bot) -> list.object()
                                .field("name", bot)
                                .field("fingerprint", setup.fingerprint(bot).code())
                                .field("made", setup.fingerprint(bot).made())
                                .end())
                .field("teams", setup.teams())
                .name("maps")
                .list(setup.maps(), (list, map) -> list.string(word(map)))
                .field("thinkSeconds", setup.thinkTime())
                .name("rules")
                .raw(DatsPulseJson.write(setup.rules()))
                .end());
    }

    static Setup readSetup(JsonInput in) {
        List<Map.Entry<String, Fingerprint>> bots = List.of();
        int teams = 0;
        List<MapStyle> maps = List.of();
        Duration thinkTime = Duration.ZERO;
        Rules rules = Rules.FINALS;
        for (JsonInput.Fields fields = in.object("bots", "teams", "maps", "thinkSeconds", "rules"); fields.next(); ) {
            switch (fields.name()) {
                case "bots" -> bots = in.list(ResultsFormat::readBot);
                case "teams" -> teams = in.integer();
                case "maps" -> maps = in.list(ResultsFormat::readMap);
                case "thinkSeconds" -> thinkTime = in.seconds();
                case "rules" -> rules = readRules(in);
                default -> in.skip();
            }
        }
        if (bots.isEmpty() || maps.isEmpty() || teams < bots.size() || teams > MapStyle.MAX_TEAMS) {
            throw in.fault("a tournament needs a bot, a map, and from one team for each bot up to 1,000");
        }
        return new Setup(
                bots.stream().map(Map.Entry::getKey).toList(),
                bots.stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, again) -> first)),
                teams,
                maps,
                rules,
                thinkTime);
    }

    private static Rules readRules(JsonInput in) {
        try {
            return DatsPulseJson.read(in.raw(), Rules.class);
        } catch (UnreadableJsonException e) {
            throw in.fault(e.problem());
        }
    }

    private static Map.Entry<String, Fingerprint> readBot(JsonInput in) {
        String made = "";
        String name = "";
        String fingerprint = "";
        for (JsonInput.Fields fields = in.object("name", "fingerprint"); fields.next(); ) {
            switch (fields.name()) {
                case "name" -> name = in.string();
                case "fingerprint" -> fingerprint = in.string();
                case "made" -> made = in.string();
                default -> in.skip();
            }
        }
        return Map.entry(name, new Fingerprint(fingerprint, made));
    }

    private static MapStyle readMap(JsonInput in) {
        String name = in.string();
        return Stream.of(MapStyle.values())
                .filter(map -> word(map).equals(name))
                .findFirst()
                .orElseThrow(() -> in.fault("there is no map '" + Excerpt.of(name) + "'"));
    }

    private static String word(MapStyle map) {
        return map.name().toLowerCase(Locale.ROOT);
    }

    static String write(Outcome round, Setup setup) {
        return JsonOutput.text(out -> out.object()
                .field("seed", round.key().seed())
                .field("rotation", round.key().rotation())
                .field("map", word(setup.map(round.key().seed())))
                .name("teams")
                .list(
                        round.teams(),
                        (list, team) -> list.object()
                                .field("bot", team.bot())
                                .field("place", team.place())
                                .field("points", team.points())
                                .field("score", team.score())
                                .field("antsLost", team.antsLost())
                                .field("orders", team.orders())
                                .field("rejected", team.rejected())
                                .field("selfBlocked", team.selfBlocked())
                                .field("crashes", team.crashes())
                                .field("overruns", team.overruns())
                                .field(
                                        "thinkMicrosP99",
                                        Math.min(
                                                Integer.MAX_VALUE,
                                                team.thinkTimeP99().toNanos() / 1_000))
                                .field("stuckAnts", team.stuckAnts())
                                .end())
                .field("sdk", round.sdk())
                .end());
    }

    static Outcome readRound(JsonInput in, Setup setup) {
        long seed = 0;
        int rotation = 0;
        String sdk = "";
        List<TeamResult> teams = List.of();
        for (JsonInput.Fields fields = in.object("seed", "rotation", "teams"); fields.next(); ) {
            switch (fields.name()) {
                case "seed" -> seed = in.longInteger();
                case "rotation" -> rotation = in.integer();
                case "sdk" -> sdk = in.string();
                case "teams" -> teams = in.list(ResultsFormat::readTeam);
                default -> in.skip();
            }
        }
        if (rotation < 0
                || rotation >= setup.rotations()
                || !teams.stream().map(TeamResult::bot).toList().equals(setup.lineUp(rotation))) {
            throw in.fault("this round was played by other bots than the file's setup names");
        }
        return new Outcome(new Outcome.Key(seed, rotation), teams, sdk);
    }

    private static TeamResult readTeam(JsonInput in) {
        String bot = "";
        int[] counts = new int[COUNTS.size()];
        for (JsonInput.Fields fields = in.object("bot", "place", "points", "score"); fields.next(); ) {
            if (COUNTS.contains(fields.name())) {
                counts[COUNTS.indexOf(fields.name())] = in.integer();
            } else if (fields.name().equals("bot")) {
                bot = in.string();
            } else {
                in.skip();
            }
        }
        return new Tally(
                bot,
                counts[0],
                counts[1],
                counts[2],
                counts[3],
                counts[4],
                counts[5],
                counts[6],
                counts[7],
                counts[8],
                Duration.ofNanos(counts[9] * 1_000L),
                counts[10]);
    }
}
