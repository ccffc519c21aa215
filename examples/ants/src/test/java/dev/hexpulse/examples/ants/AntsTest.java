package dev.hexpulse.examples.ants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.bundler.Bundler;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Strategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntsTest {
    private static final Path TRACES =
            Path.of(System.getProperty("hexpulse.shared", "shared"), "games/ants/traces.jsonl.gz");

    @TempDir
    Path folder;

    private static String run(int status, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Main.harness().execute(new PrintStream(out), new PrintStream(OutputStream.nullOutputStream()), args))
                .isEqualTo(status);
        return out.toString(StandardCharsets.UTF_8).strip();
    }

    private static Referee play(long seed, List<Strategy<Position, String>> bots) {
        Referee referee = new Referee(Maps.generate(Start.of(seed).random()));
        while (!referee.isOver()) {
            referee.step(
                    Actions.of(bots.get(0).act(referee.view(0)), bots.get(1).act(referee.view(1))));
        }
        return referee;
    }

    @Test
    void theGameKeepsThePromisesOfTheHarness() {
        Main.harness().check();
    }

    @Test
    void theOfficialGamesConformAndAWrongScoreDoesNot() throws IOException {
        assumeTrue(Files.exists(TRACES), "the official traces are not at " + TRACES);
        assertThat(run(0, "conform", TRACES.toString(), "--json"))
                .matches("\\{\"games\":24,\"turns\":\\d+,\"differ\":0}");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(TRACES))) {
            Files.writeString(
                    folder.resolve("wrong"),
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replaceFirst("\"scores\":\\[\\d+", "\"scores\":[99999"));
        }
        assertThat(run(1, "conform", folder.resolve("wrong").toString(), "--json"))
                .endsWith("\"differ\":1}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "WAIT;;|false",
                ";|false",
                " BEACON 999 0|false",
                "''|true",
                ";WAIT|true",
                "WAIT; |true",
                "BEACON 1 2147483648|true",
                "MESSAGE |true",
                "LINE 1  2 3|true"
            })
    void aLineIsReadAsStrictlyAsByTheContest(String line, boolean disqualifies) {
        assertThat(new BeaconCommands(Maps.generate(new Random(1)).board, line).disqualifies)
                .isEqualTo(disqualifies);
    }

    @Test
    void equalBotsOnAMirroredMapStartAlike() {
        for (int seed = 0; seed < 200; seed++) {
            Position position = Maps.generate(new Random(seed));
            Function<Integer, List<Integer>> ways = side -> IntStream.range(0, position.resources.length)
                    .mapToObj(cell ->
                            10_000 * position.board.distance(position.bases[side][0], cell) + position.resources[cell])
                    .sorted()
                    .toList();
            assertThat(ways.apply(0)).isEqualTo(ways.apply(1));
            assertThat(position.crystalsLeft()).isPositive();
        }
    }

    @Test
    @Tag("slow")
    void theStrategistBeatsBothOthers() {
        for (Supplier<Strategy<Position, String>> other :
                List.<Supplier<Strategy<Position, String>>>of(StarterBot::new, HarvesterBot::new)) {
            assertThat(LongStream.range(9_000, 9_020)
                            .mapToObj(seed -> play(seed, List.of(new StrategistBot(StrategistBot.TRIES), other.get()))))
                    .filteredOn(game -> game.score(0) > game.score(1))
                    .hasSizeGreaterThanOrEqualTo(17);
        }
    }

    @Test
    void theStrategistWinsOneRoundAgainstEachOfTheOthers() {
        for (Strategy<Position, String> other : List.of(new StarterBot(), new HarvesterBot())) {
            Referee round = play(9_000, List.of(new StrategistBot(StrategistBot.TRIES), other));
            assertThat(round.score(0)).isGreaterThan(round.score(1));
        }
    }

    @Test
    @Tag("slow")
    void theBundlePlaysExactlyAsItsSources() throws IOException {
        Path bundle = folder.resolve("Player.java");
        assertThat(Bundler.execute(
                        System.out, System.err, "src/main/java", "--main", "Player", "--out", bundle.toString()))
                .isZero();
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", bundle.toString()))
                .isZero();
        Path transcript = folder.resolve("transcript.jsonl");
        String sources =
                run(0, "simulate", "--bots", "strategist,harvester", "--json", "--record", transcript.toString());
        String seed =
                Files.readString(transcript).replaceFirst("(?s).*?\"bot\":\"strategist\",\"seed\":(-?\\d+).*", "$1");
        String program = "strategist2=\"%s\" -cp \"%s\" Player %d %s"
                .formatted(Path.of(System.getProperty("java.home"), "bin", "java"), folder, StrategistBot.TRIES, seed);
        UnaryOperator<String> scores = json -> Pattern.compile("\"(turns|score)\":-?\\d+")
                .matcher(json)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList()
                .toString();
        assertThat(scores.apply(run(
                        0,
                        "simulate",
                        "--bot",
                        program,
                        "--bots",
                        "strategist2,harvester",
                        "--think-ms",
                        "20000",
                        "--json")))
                .contains("score")
                .isEqualTo(scores.apply(sources));
    }
}
