package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.wire.TextProtocol;
import dev.hexpulse.testing.Browser;
import dev.hexpulse.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** {@code --keep} in a game in Java, and the commands that open a kept round. */
@Timeout(120)
class KeepTest {
    /** For four turns, each seat sees the turn and its sum, and adds a number to it. */
    static class Sums implements TurnGame<List<Integer>, Integer> {
        private final int[] sums = new int[2];
        private int turn = 1;

        @Override
        public int seats() {
            return 2;
        }

        @Override
        public boolean isOver() {
            return turn > 4;
        }

        @Override
        public List<Integer> view(int seat) {
            return List.of(turn, sums[seat]);
        }

        @Override
        public void step(Actions<Integer> actions) {
            sums[0] += actions.get(0).orElse(0);
            sums[1] += actions.get(1).orElse(0);
            turn++;
        }

        @Override
        public long score(int team) {
            return sums[team];
        }
    }

    static final class SumsText implements TextProtocol<List<Integer>, Integer> {
        @Override
        public String writeView(List<Integer> view, boolean first) {
            return view.get(0) + " " + view.get(1);
        }

        @Override
        public List<Integer> readView(String text, Optional<List<Integer>> previous) {
            return Stream.of(text.strip().split(" ")).map(Integer::valueOf).toList();
        }

        @Override
        public String writeAnswer(Integer answer) {
            return answer.toString();
        }

        @Override
        public Integer readAnswer(List<Integer> view, List<String> lines) {
            return Integer.valueOf(lines.get(0));
        }
    }

    private final Harness<List<Integer>, Integer> plain = withBots(Harness.of("sums", start -> new Sums()));
    private final Harness<List<Integer>, Integer> sums = withBots(Harness.of("sums", start -> new Sums()))
            .protocol(new SumsText())
            .thinkTime(Duration.ofSeconds(20));

    @TempDir
    Path folder;

    private static Harness<List<Integer>, Integer> withBots(Harness<List<Integer>, Integer> game) {
        return game.bot("two", () -> view -> 2)
                .seededBot("lucky", seed -> {
                    Random random = new Random(seed);
                    return view -> random.nextInt(1000) + view.get(1);
                })
                .bot("brittle", () -> view -> {
                    System.err.println("<i>at</i> " + view.get(0));
                    return 6 / (3 - view.get(0)) + 6;
                });
    }

    private String kept() {
        return folder.resolve("kept").toString();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(kept()))) {
            return files.sorted().toList();
        }
    }

    private String simulate(Harness<?, ?> game, String flags, String... more) throws IOException {
        Run.of(
                        game::execute,
                        "simulate " + flags,
                        Stream.concat(Stream.of(more), Stream.of("--keep", kept()))
                                .toArray(String[]::new))
                .succeeded();
        assertThat(files()).hasSize(1);
        return files().get(0).toString();
    }

    private String program(String script) throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        return "p=sh '" + Files.writeString(Files.createTempFile(folder, "bot", ".sh"), script) + "'";
    }

    private static List<BotReply> replies(String file, int seat) throws IOException {
        return KeptRound.read(Path.of(file)).seat(seat).orElseThrow().turns().stream()
                .map(KeptRound.Turn::reply)
                .toList();
    }

    @Test
    void aJavaBotsAnswersStandardErrorAndExceptionAreKept() throws IOException {
        String file = simulate(sums, "--bots two,brittle --think-ms 9000");
        List<BotReply> replies = replies(file, 1);
        assertThat(replies).extracting(BotReply::answer).containsExactly("9", "12", null, "0");
        assertThat(replies.get(1).stderr().strip()).isEqualTo("<i>at</i> 2");
        assertThat(replies.get(2).failure()).startsWith("threw ArithmeticException");
        assertThat(replies.get(2).stderr()).contains("<i>at</i> 3", "at ", "KeepTest");
        assertThat(replies).extracting(BotReply::limit).containsOnly(Duration.ofSeconds(9));
        assertThat(replies).extracting(BotReply::time).doesNotContainNull();
        assertThat(KeptRound.read(Path.of(file)).ending())
                .isEqualTo(new KeptRound.Ending(List.of(8.0, 21.0), List.of(2, 1), "", null));
    }

    @Test
    void aProgramsOwnWordsAreKeptOnTheirTurnButNotItsCommand() throws IOException {
        String bot = program("while read t s; do echo \"e$t\" >&2; [ $t = 3 ] && echo oops || echo +$t; done");
        String file = simulate(sums, "--bots p,two --bot", bot + " secret");
        List<BotReply> replies = replies(file, 0);
        assertThat(replies).extracting(BotReply::printed).containsExactly("+1", "+2", "oops", "+4");
        assertThat(replies).extracting(BotReply::stderr).containsExactly("e1\n", "e2\n", "e3\n", "e4\n");
        assertThat(replies.get(2).failure()).isEqualTo("gave an answer that cannot be read");
        assertThat(KeptRound.read(Path.of(file)).toString()).doesNotContain("secret");
        assertThat(Run.of(Tool::execute, "input --seat 0", file).succeeded()).isEqualTo("1 0\n2 1\n3 3\n4 3\n");
        assertThat(Run.of(Tool::execute, "input --seat 1 --turn 2", file).succeeded())
                .isEqualTo("1 0\n2 2\n");
        Run.of(Tool::execute, "input --seat 2", file).assertRefused(2, "choose from 0 (p), 1 (two)");
        assertThat(Run.of(Tool::execute, "repeat --seat 0", file, "--bot", bot).err())
                .contains("4 answers, of which 0 differ");
    }

    @Test
    void shardsAndResumedRunsShareAFolderAndKeepingChangesNoResult() throws Exception {
        Competition<Strategy<List<Integer>, Integer>> bots =
                Competition.of(sums.definition()).bot("a/../b", () -> view -> 1).bot("a:..:b", () -> view -> 2);
        Path results = folder.resolve("results.jsonl");
        bots.tournament()
                .seeds(1, 4)
                .shard(1, 2)
                .results(results)
                .keep(Path.of(kept()))
                .play();
        assertThat(files()).hasSize(4);
        TournamentResult all = bots.tournament()
                .seeds(1, 4)
                .results(results)
                .keep(Path.of(kept()))
                .play();
        assertThat(all.seeds().stream()
                        .flatMap(List::stream)
                        .map(round -> all.keptFile(round).orElseThrow()))
                .containsExactlyInAnyOrderElementsOf(files())
                .hasSize(8)
                .allMatch(file -> file.getFileName().toString().matches("seed-\\d-a_b-vs-a_b-\\w+\\.jsonl\\.gz"));
        assertThat(all.warnings()).isEmpty();
        assertThat(all.bot("a:..:b").wins())
                .isEqualTo(bots.tournament().seeds(1, 4).play().bot("a:..:b").wins());
        assertThat(bots.tournament()
                        .seeds(1, 1)
                        .results(results)
                        .keep(folder.resolve("other"))
                        .play()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("2 rounds were stored earlier, but not kept");
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedBeforeAnyRound() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "mine");
        Run.of(sums::execute, "tournament --bots two,lucky --keep", file.toString())
                .assertRefused(1, "--keep needs a folder");
        Run.of(sums::execute, "simulate --keep", file.resolve("below").toString())
                .assertRefused(1, "rounds cannot be kept in this folder");
    }

    @Test
    void faultsInDrawingChangeNoKeptRound() throws Exception {
        Harness<List<Integer>, Integer> game = Harness.of("sums", start -> new Sums() {
            @Override
            public void draw(Canvas canvas) {
                throw new IllegalStateException("no board");
            }
        });
        MatchOutcome round = Competition.of(game.definition())
                .bot("painter", () -> new Strategy<>() {
                    @Override
                    public Integer act(List<Integer> view) {
                        return 3;
                    }

                    @Override
                    public void draw(Canvas canvas) {
                        throw new IllegalStateException("no paint");
                    }
                })
                .match()
                .keep(Path.of(kept()))
                .play();
        assertThat(round.teams()).allMatch(team -> team.score() == 12 && team.crashes() == 0);
        assertThat(KeptRound.read(round.keptFile().orElseThrow()).summaries().get(1))
                .contains("no board");
    }

    @Test
    void aRoundWhoseRefereeFailsIsMarkedAsUnfinished() throws IOException {
        Harness<List<Integer>, Integer> broken = withBots(Harness.of("sums", start -> new Sums() {
            @Override
            public void step(Actions<Integer> actions) {
                throw new IllegalStateException("broken");
            }
        }));
        Run.of(broken::execute, "simulate --keep", kept()).assertRefused(1, "broken");
        assertThat(files())
                .singleElement()
                .matches(file -> file.getFileName().toString().startsWith("unfinished-"));
        assertThat(KeptRound.read(files().get(0)).ending())
                .extracting(KeptRound.Ending::error)
                .asString()
                .contains("broken");
    }

    @Test
    void aRecordingHasAllSeatsAndRepeatsTheFirstTeamByDefault() {
        String file = folder.resolve("seen.jsonl").toString();
        Run.of(sums::execute, "simulate --bots two,lucky --record", file).succeeded();
        assertThat(Run.of(sums::execute, "repeat", file).succeeded().lines()).containsExactly("2", "2", "2", "2");
        assertThat(Run.of(sums::execute, "repeat --seat 1", file).err()).contains("4 answers, of which 0 differ");
        assertThat(Run.of(sums::execute, "repeat --seat 0 --bot brittle --until 3", file)
                        .err())
                .contains(
                        "the first difference is on turn 1 of seat 0, where the recorded answer is 2 and this one is 9",
                        "on turn 3 of seat 0 this bot threw ArithmeticException");
    }

    @Test
    void aGameWithoutANotationIsRepeatedByPlayingItAgain() throws IOException {
        String file = simulate(plain, "--bots brittle,lucky --seed 5");
        Run repeated = Run.of(plain::execute, "repeat --seat 1", file);
        assertThat(repeated.succeeded().lines())
                .isEqualTo(replies(file, 1).stream().map(BotReply::answer).toList());
        assertThat(repeated.err()).doesNotContain("warning");
        assertThat(Run.of(plain::execute, "repeat --seat 1 --bot two", file).err())
                .contains("4 differ")
                .doesNotContain("warning");
        Run.of(Tool::execute, "input --seat 1", file).assertRefused(1, "sums has no text for its views");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "while read l; do printf '2\\nmore\\n'; done | 0 | 4 | the first difference is on turn 1",
                "read l; echo 2; exit 3 | 0 | 1 | on turn 2 of seat 0 this bot ended with status 3",
                "read l; echo 2 | 0 | 1 | 1 answer, of which 0 differ from those recorded; no answer on 1 turn",
                "while true; do echo 2; done | 0 | 2 | 2 answers, of which 0 differ",
                "yes 3 | 0 | 2 | p prints without waiting for its input",
                "cat /dev/zero | 1 | 0 | this bot wrote a line past the limit of 1 MiB",
                "while read l; do :; done | 1 | 0 | p gave no answer",
                "while read l; do :; done; echo 2 | 0 | 1 | it must flush its output"
            })
    void repeatEndsHoweverAProgramAnswers(String script, int status, int lines, String message) throws IOException {
        String file = simulate(sums, "--bots two,two");
        String wait = script.contains(":") ? "50" : "20000";
        Run run = Run.of(Tool::execute, "repeat --seat 0 --until 2 --think-ms " + wait, file, "--bot", program(script));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out().lines()).hasSize(lines);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aRoundThatIsCutBetweenTwoLinesGetsAWarningAndAForeignFileIsRefused() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.jsonl"), """
            {"kind":"hexpulse-transcript","version":1}
            {"game":"referee","referee":"codingame","seed":1,"map":"","teams":["a"]}
            {"seat":0,"bot":"a","seed":0,"team":0,"program":true}
            {"seat":0,"turn":1,"view":"7"}
            """);
        Run run = Run.of(Tool::execute, "input --seat 0", cut.toString());
        assertThat(run.succeeded()).isEqualTo("7\n");
        assertThat(run.err()).contains("is cut short");
        Path foreign = Files.writeString(folder.resolve("foreign.jsonl"), "{}\n");
        Run.of(Tool::execute, "view --out", folder.resolve("page.html").toString(), foreign.toString())
                .assertRefused(1, "not a film or a kept round; write one with --keep");
    }

    @Test
    void aRefereeThatStartsTheBotsItselfIsKeptWithTheSameResult() throws IOException {
        String bot = program("read t; echo \"saw $t\" >&2; echo $((t * $1))");
        Path referee = Files.writeString(folder.resolve("referee.sh"), "echo $1 | $2; echo $1 | $3; echo \"ran $2\"");
        String[] flags = {
            "--referee",
            "sh " + referee + " {seed} {1} {2}",
            "--bot",
            bot.replace("'", "") + " 2",
            "--bot",
            "q" + bot.replace("'", "") + " 3"
        };
        String report =
                Run.of(Tool::execute, "tournament --seeds 5 --json", flags).succeeded();
        assertThat(Run.of(Tool::execute, "tournament --seeds 5 --json --keep " + kept(), flags)
                        .succeeded())
                .isEqualTo(report);
        String file = files().get(0).toString();
        assertThat(replies(file, 1))
                .extracting(reply -> reply.answer() + "/" + reply.stderr())
                .containsExactly("15/saw 5\n");
        assertThat(Run.of(Tool::execute, "input --seat 0", file).succeeded()).isEqualTo("5\n");
        assertThat(KeptRound.read(Path.of(file)).ending())
                .extracting(KeptRound.Ending::summary)
                .asString()
                .startsWith("10\n15\nran ")
                .doesNotContain(".sh");
    }

    @Test
    void viewShowsTheBoardThatABotDrewOnAContestsOwnReferee() throws IOException {
        Path file = Files.writeString(folder.resolve("round.jsonl"), """
                {"kind":"hexpulse-transcript","version":1}
                {"game":"referee","referee":"program","seed":1,"map":"","teams":["a"]}
                {"seat":0,"bot":"a","team":0,"program":true}
                {"seat":0,"turn":1,"view":"7"}
                {"seat":0,"stderr":"hi\\n#draw cells [\\"flat\\"]\\n#draw ground [\\"sand\\",-1,2,3]\\n"}
                """);
        Path page = folder.resolve("page.html");
        Run.of(Tool::execute, "view", file.toString(), "--out", page.toString()).succeeded();
        String data = Files.readString(page).replaceAll("(?s).*type=\"text/plain\">([^<]*)<.*", "$1");
        try (InputStream film =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(data)))) {
            assertThat(new String(film.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("\"cells\":\"flat\"", "[2,3,\"sand\"]", "\"stderr\":\"hi\\n\"");
        }
    }

    @Test
    void tooMuchOutputIsWarnedOfWithoutKeeping() throws IOException {
        String loud =
                program("while read t s; do printf %0$((4094 + t))d 0 >&2; printf \"%0$((9996 + t))d\\n\" 1; done");
        assertThat(Run.of(sums::execute, "tournament --seeds 3 --bots two --bot", loud)
                        .succeeded())
                .contains(
                        "In 2 rounds, p wrote too much to standard error: 4,098 bytes on seed 3, turn 4.",
                        "In 2 rounds, p gave too long an answer: 10,001 bytes on seed 3, turn 4.");
        String atTheLimit = program("while read l; do printf %04096d 0 >&2; printf '%09999d\\n' 1; done");
        assertThat(Run.of(sums::execute, "tournament --seeds 3 --bots two --bot", atTheLimit)
                        .succeeded())
                .doesNotContain("CodinGame");
    }

    @Test
    void theReportLinksALostRoundToItsReplayWhichShowsTextAsText() throws Exception {
        Path page = folder.resolve("my report #1.html");
        String report = Run.of(
                        sums::execute,
                        "tournament --bots lucky,brittle --seeds 1 --keep",
                        kept(),
                        "--page",
                        page.toString())
                .succeeded();
        assertThat(report)
                .contains("To stop a debugger in turn 3, where it threw ArithmeticException", "jdb -")
                .containsPattern("repeat \\S+ --seat \\d --bot brittle --debug --until 3");
        try (Browser browser = new Browser()) {
            browser.open(page.toUri().toString());
            browser.find("#lost a").click();
            browser.await("#turn", "turn 3");
            assertThat(browser.text("#transcript"))
                    .contains("<i>at</i> 3", "threw ArithmeticException", "3 21", "of 20000 ms");
            assertThat(browser.find("#map").isDisplayed()).isFalse();
            browser.press(Keys.END);
            browser.await("#transcript", "Place 2: brittle, score 21");
            browser.find("#transcript nav button").click();
            browser.await("#turn", "turn 3");
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void aProgramsBoardGoesIntoTheFilmOfAGameThatDrawsNone() throws IOException {
        String painter = program("""
                while read t s; do
                  [ -n "$HEXPULSE_DRAW" ] && printf '#draw cells ["pointy"]\\n#draw ground ["grass",-1,%s,0]\\n' $t >&2
                  echo 1
                done
                """);
        String file = simulate(sums, "--bots p,two --bot", painter);
        assertThat(String.join("", KeptRound.read(Path.of(file)).film())).contains("[4,0,\"grass\"]");
    }
}
