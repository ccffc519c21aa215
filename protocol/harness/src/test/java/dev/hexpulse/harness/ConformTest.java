package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.Quarry.Fault;
import dev.hexpulse.harness.game.ForfeitRule;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.wire.TextProtocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformTest {
    /** A whole game of {@link Quarry}. Seat 0 rests on turn 2, and some lists are in reverse order. */
    private static final String GAME = """
            {"seed":"a label","init":["6\\n","6\\n"],"scores":[13,14],"turns":[
              {"in":["6\\n0\\n2\\nTAKE 2\\nTAKE 1\\n","6\\n0\\n2\\nTAKE 1\\nTAKE 2\\n"],
               "out":["TAKE 2\\nREST","TAKE 1\\nSTAY"]},
              {"in":[null,"3\\n1\\n2\\nTAKE 2\\nTAKE 1\\n"],"out":[null,"TAKE 2\\r\\nSTAY\\r\\n"]},
              {"in":["1\\n2\\n1\\nTAKE 1\\n","1\\r\\n3\\r\\n1\\r\\nTAKE 1"],"out":["TAKE 1\\nSTAY","TAKE 1\\nSTAY"]}]}
            """;

    /** Both seats rest, so nobody is asked on turn 2. On turn 3 seat 0 fails, and seat 1 still takes a stone. */
    private static final String FAILURE = """
            {"init":["3","3"],"scores":[-1,12],"turns":[
              {"in":["3\\n0\\n2\\nTAKE 1\\nTAKE 2","3\\n0\\n2\\nTAKE 1\\nTAKE 2"],
               "out":["TAKE 1\\nREST","TAKE 1\\nREST"]},
              {"in":[null,null],"out":[null,null]},
              {"in":["1\\n1\\n1\\nTAKE 1","1\\n1\\n1\\nTAKE 1"],"out":[%s,"TAKE 1\\nSTAY"]}]}
            """;

    /** A kept round of one turn, in which seat 0 answers too late. */
    private static final String KEPT = """
            {"kind":"hexpulse-transcript","version":1}
            {"game":"quarry","referee":"%s","seed":1,"teams":["a","b"]}
            {"seat":0,"team":0,"bot":"a"}
            {"seat":1,"team":1,"bot":"b"}
            {"seat":0,"turn":1,"view":"5\\n5\\n0\\n2\\nTAKE 2\\nTAKE 1\\n"}
            {"seat":0,"answer":"TAKE 1\\nSTAY","failure":"timed out"}
            {"seat":1,"turn":1,"view":"5\\n5\\n0\\n2\\nTAKE 2\\nTAKE 1\\n"}
            {"seat":1,"answer":"TAKE 2\\nSTAY"}
            %s
            """;

    @TempDir
    Path folder;

    private static Harness<Quarry.View, Quarry.Order> quarry(Fault fault) {
        return Harness.of("quarry", start -> new Quarry(9, fault))
                .bot("lazy", () -> view -> new Quarry.Order(1, true))
                .bot("busy", () -> view -> new Quarry.Order(view.offers().size(), false))
                .bot("crash", () -> view -> new Quarry.Order(1 / (1 - view.own()), false))
                .conform(first -> new Quarry(first.view(0).pile(), fault))
                .protocol(new Quarry.Protocol());
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Run conform(Harness<?, ?> harness, String text) throws IOException {
        return Run.of(harness::execute, "conform", write("traces", text));
    }

    /** Returns the lines of the report without the file's name, which must open it. */
    private List<String> report(Run run) {
        assertThat(run.status()).isOne();
        String file = folder.resolve("traces") + ", ";
        assertThat(run.err()).startsWith(file);
        return run.err().replace(file, "").lines().map(String::strip).toList();
    }

    @Test
    void aCorrectRefereeConforms() throws IOException {
        assertThat(conform(quarry(Fault.NONE), GAME).succeeded().strip()).isEqualTo("1 game, 3 turns, 0 differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            WRONG_FIRST_LINE      | turn 1, seat 1: line 1 of the input differs | '6' | '0'
            SEAT_ONE_SCORES_TWICE | turn 2, seat 1: line 2 of the input differs | '1' | '2'
            OFFERS_TOO_MUCH       | turn 3, seat 0: line 3 of the input differs | '1' | '2'
            OFFERS_THREE_FOR_TWO  | turn 1, seat 0: line 5 of the input differs, in a list | 'TAKE 2' | 'TAKE 3'
            IGNORES_REST          | turn 2: the seats that are asked differ     | 1 | 0, 1
            ENDS_EARLY            | turn 3: the end of the game differs         | it goes on | it is over
            NEVER_ENDS            | after turn 3: the end of the game differs   | it is over | it goes on
            NO_BONUS              | after turn 3: the final scores differ       | 13, 14 | 3, 4
            """)
    void aPlantedFaultIsFoundAtItsLine(Fault fault, String place, String expected, String actual) throws IOException {
        Run run = conform(quarry(fault), GAME);
        List<String> report = report(run);
        assertThat(report.get(0)).startsWith("game 1, " + place);
        assertThat(report.subList(1, 3)).containsExactly("expected: " + expected, "actual:   " + actual);
        assertThat(run.out().strip()).isEqualTo("1 game, 3 turns, 1 differs");
    }

    @Test
    void aWrongCountNamesTheEntryOfTheListAndTheAnswersBeforeIt() throws IOException {
        assertThat(report(conform(quarry(Fault.OFFERS_TOO_MUCH), GAME)))
                .endsWith("your list after it also has 'TAKE 2'", "on turn 2, seat 1 answered 'TAKE 2 | STAY'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3\\n1\\n2\\nTAKE 2\\nTAKE 1\\n7       | line 6 | '7' | the end of the input
            3\\n1\\n2\\nTAKE 2\\nTAKE 2           | line 5 | 'TAKE 2' | 'TAKE 1'
            3\\n1\\n2\\nTAKE 2\\nTAKE 1\\nTAKE 1  | line 6 | 'TAKE 1' | no such line
            3\\n1\\n2\\nTAKE 2                    | line 5 | the end of the list | 'TAKE 1'
            3\\n1                                 | line 3 | the end of the input | '2'
            3 \\n1                                | line 1 | '3 ' | '3'
            """)
    void missingAndRepeatedLinesAndSpacesDiffer(String input, String line, String expected, String actual)
            throws IOException {
        List<String> report =
                report(conform(quarry(Fault.NONE), GAME.replace("3\\n1\\n2\\nTAKE 2\\nTAKE 1\\n", input)));
        assertThat(report.get(0)).startsWith("game 1, turn 2, seat 1: " + line + " of");
        assertThat(report.subList(1, 3)).containsExactly("expected: " + expected, "actual:   " + actual);
    }

    @Test
    void anExceptionOfTheRefereeIsADifferenceAndLaterGamesAreStillPlayed() throws IOException {
        Run run = conform(quarry(Fault.THROWS), GAME + GAME);
        assertThat(report(run).get(0))
                .startsWith("game 1, after turn 2: your game threw java.lang.IllegalStateException: a planted fault")
                .contains("Quarry.step");
        assertThat(run.err()).contains("game 2, after turn 2");
        assertThat(run.out().strip()).isEqualTo("2 games, 6 turns, 2 differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            null            | gave no answer
            "TAKE 1"        | answered 'TAKE 1', which is not a whole answer
            "STEAL\\nSTAY"  | which your protocol refuses: java.lang.NumberFormatException
            """)
    void aMissingIncompleteOrMalformedAnswerIsNoAction(String answer, String note) throws IOException {
        conform(quarry(Fault.NONE), FAILURE.formatted(answer)).succeeded();
        assertThat(conform(quarry(Fault.NO_BONUS), FAILURE.formatted(answer)).err())
                .contains("after turn 3: the final scores differ", note);
    }

    @Test
    void filesAndFoldersAreCountedTogether() throws IOException {
        write("a.jsonl", GAME + GAME.replace("[13,14]", "[13,14.5]"));
        write("b.jsonl", KEPT.formatted("codingame", "{\"end\":true,\"scores\":[-1,12],\"places\":[2,1]}"));
        Run run = Run.of(quarry(Fault.NONE)::execute, "conform --json", folder.toString(), write("c.txt", GAME));
        assertThat(run.out().strip()).isEqualTo("{\"games\":4,\"turns\":10,\"differ\":1}");
        assertThat(run.err()).contains("a.jsonl, game 2, after turn 3", "expected: 13, 14.5");
    }

    @Test
    void theRoundsThatATournamentKeepsConformOnlyToTheSameRules() {
        String kept = folder.resolve("kept").toString();
        Run.of(
                        quarry(Fault.NONE).thinkTime(Duration.ofMinutes(1))::execute,
                        "tournament --bots lazy,busy,crash --seeds 1 --keep",
                        kept)
                .succeeded();
        assertThat(Run.of(quarry(Fault.NONE)::execute, "conform", kept)
                        .succeeded()
                        .strip())
                .matches("6 games, \\d+ turns, 0 differ");
        Run run = Run.of(quarry(Fault.SEAT_ONE_SCORES_TWICE)::execute, "conform", kept);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(".jsonl.gz, game 1, turn 2, seat 1: line 2 of the input differs");
    }

    @Test
    void aBotThatTheHarnessSkippedAfterThreeTimeOutsIsNoDifference() throws IOException {
        StringBuilder round = new StringBuilder();
        KEPT.lines().limit(4).forEach(line -> round.append(line).append('\n'));
        for (int turn = 1; turn <= 4; turn++) {
            String view = "\"turn\":%d,\"view\":\"%s%d\\n%%d\\n2\\nTAKE 1\\nTAKE 2\""
                    .formatted(turn, turn == 1 ? "8\\n" : "", 10 - 2 * turn);
            if (turn <= 3) {
                round.append("{\"seat\":0,%s,\"failure\":\"timed out\"}\n".formatted(view.formatted(0)));
            }
            round.append("{\"seat\":1,%s,\"answer\":\"TAKE 2\\nSTAY\"}\n".formatted(view.formatted(2 * turn - 2)));
        }
        String text = round + "{\"end\":true,\"scores\":[10,18],\"places\":[2,1]}\n";
        conform(quarry(Fault.NEVER_DISQUALIFIES), text.formatted("java")).succeeded();
        assertThat(report(conform(quarry(Fault.NEVER_DISQUALIFIES), text.formatted("codingame"))))
                .startsWith("game 1, turn 4: the seats that are asked differ");
    }

    @Test
    void aRefereeWithTheOldProtocolIsComparedByPlaces() throws IOException {
        String end = "{\"end\":true,\"scores\":[0,1],\"places\":%s}";
        conform(quarry(Fault.NONE), KEPT.formatted("old", end.formatted("[2,1]")))
                .succeeded();
        assertThat(report(conform(quarry(Fault.NONE), KEPT.formatted("old", end.formatted("[1,1]")))))
                .startsWith("game 1, after turn 1: the final places differ", "expected: 1, 1", "actual:   2, 1");
    }

    @ParameterizedTest
    @CsvSource({"program, '13,14'", "program, '0,1'", "old, '0,1'"})
    void aRoundThatCountsTheTurnsOfEachSeatAloneIsPlayedInTheRefereesOrder(String referee, String scores)
            throws IOException {
        String round =
                String.join("\n", KEPT.formatted(referee, "").lines().limit(4).toList()) + """
                {"seat":0,"turn":1,"view":"6\\n6\\n0\\n2\\nTAKE 1\\nTAKE 2","answer":"TAKE 2\\nREST"}
                {"seat":0,"turn":2,"view":"1\\n2\\n1\\nTAKE 1","answer":"TAKE 1\\nSTAY"}
                {"seat":1,"turn":1,"view":"6\\n6\\n0\\n2\\nTAKE 1\\nTAKE 2","answer":"TAKE 1\\nSTAY"}
                {"seat":1,"turn":2,"view":"3\\n1\\n2\\nTAKE 1\\nTAKE 2","answer":"TAKE 2\\nSTAY"}
                {"seat":1,"turn":3,"view":"1\\n3\\n1\\nTAKE 1","answer":"TAKE 1\\nSTAY"}
                {"end":true,"scores":[%s],"places":[2,1]}
                """.formatted(scores);
        conform(quarry(Fault.NONE), round).succeeded();
        assertThat(report(conform(quarry(Fault.IGNORES_REST), round)))
                .startsWith("game 1, turn 2, seat 0: line 1 of the input differs");
        assertThat(report(conform(quarry(Fault.ENDS_EARLY), round)))
                .startsWith("game 1, turn 3: the end of the game differs");
    }

    @Test
    void theLastAnswerOfABotThatFailedForAnUnknownCauseMayHaveComeTooLate() throws IOException {
        String round = KEPT.replace("timed out", "had a negative score");
        String end = "{\"end\":true,\"scores\":[-1,12],\"places\":[2,1]}";
        conform(quarry(Fault.NONE), round.formatted("program", end)).succeeded();
        assertThat(report(conform(quarry(Fault.NONE), round.formatted("codingame", end))))
                .startsWith("game 1, after turn 1: the end of the game differs");
    }

    @Test
    void aCheckOfNothingFails() throws IOException {
        Harness<?, ?> harness = quarry(Fault.NONE);
        Run.of(harness::execute, "conform", folder.toString()).assertRefused(1, "this folder has no *.jsonl.gz");
        Run.of(harness::execute, "conform").assertRefused(2, "TRACES");
        conform(harness, "").assertRefused(1, "it holds no turn");
        conform(harness, "{\"turns\":[],\"scores\":[0,0]}").assertRefused(1, "game 1 holds no turn");
        Run failed = conform(harness, KEPT.formatted("codingame", "{\"end\":true,\"error\":\"it hung\"}"));
        failed.assertRefused(1, "no game was compared");
        assertThat(failed.err()).contains("is left out, since its referee failed: it hung");
    }

    @Test
    void aFileOfAnotherKindIsRefusedWithItsCause() throws IOException {
        Harness<?, ?> harness = quarry(Fault.NONE);
        conform(harness, GAME + GAME.substring(0, 90)).assertRefused(1, "cut short in game 2");
        conform(harness, GAME.replace("scores", "points")).assertRefused(1, "scores");
        conform(harness, GAME.replace("\"out\":[null,", "\"out\":[")).assertRefused(1, "'in' has 2 seats");
        conform(harness, GAME.replace("\"out\":[null", "\"out\":[\"\"")).assertRefused(1, "an answer, but no input");
        conform(harness, "{\"kind\":\"hexpulse-film\",\"version\":1}").assertRefused(1, "this is a film");
        conform(harness, KEPT.formatted("codingame", "")).assertRefused(1, "does not say how the round ended");
        conform(
                        Harness.of("quarry", start -> new Quarry(1, Fault.NONE))
                                .conform(first -> new Quarry(1, Fault.NONE)),
                        GAME)
                .assertRefused(1, "needs the game's text protocol");
    }

    @Test
    void aCheckOfTheGamesOwnCountsEachTurnThatDiffers() throws IOException {
        Harness<?, ?> harness = quarry(Fault.NONE).traces(trace -> List.of("", "the map", "the winner"));
        Run run = conform(harness, "{}");
        assertThat(report(run))
                .containsExactly(
                        "game 1 differs after 2 turns, in the map", "game 1 differs after 3 turns, in the winner");
        assertThat(run.out().strip()).isEqualTo("1 game, 3 turns, 2 differ");
        conform(harness, "").assertRefused(1, "it holds no turn");
    }

    @Test
    void aGameThatCannotReadViewsStartsFromTheText() throws IOException {
        Harness<Quarry.View, Quarry.Order> harness =
                Harness.of("quarry", start -> new Quarry(1, Fault.NONE)).text(new Quarry.Protocol());
        conform(harness.conform(first -> new Quarry(first.text(1).charAt(0) - '0', Fault.NONE)), GAME)
                .succeeded();
        assertThat(report(conform(
                                harness.conform(
                                        first -> new Quarry(first.view(0).pile(), Fault.NONE)),
                                GAME))
                        .get(0))
                .startsWith("game 1, at the start:")
                .contains("cannot read views");
    }

    /** A forfeit picks nothing, the other player's move still counts, and the game ends after that turn. */
    private static final class StrictPicking extends Picking implements ForfeitRule {
        int out = -1;

        StrictPicking() {
            super("01", true, 2);
        }

        @Override
        public void forfeit(int player) {
            out = player;
            play(0);
        }

        @Override
        public boolean isOver() {
            return super.isOver() || (out >= 0 && !hasPendingMoves());
        }

        @Override
        public OptionalLong points(int player) {
            return OptionalLong.of(player == out ? -7 : sums[player]);
        }

        @Override
        public Picking copy() {
            StrictPicking copy = new StrictPicking();
            copy.out = out;
            return copyTo(copy);
        }
    }

    /**
     * The input is the player's sum plus the dice, and its moves. An unknown move counts as 0, but an empty line is
     * malformed.
     */
    private record PickingProtocol(Supplier<Picking> states) implements TextProtocol<PlayerView<Picking>, Integer> {
        @Override
        public String writeView(PlayerView<Picking> view, boolean first) {
            return (view.state().sums[view.player()] + view.state().dice) + " "
                    + String.join("", view.legalMovesByName().keySet());
        }

        @Override
        public PlayerView<Picking> readView(String text, Optional<PlayerView<Picking>> previous) {
            return new PlayerView<>(states.get(), 0);
        }

        @Override
        public Integer readAnswer(PlayerView<Picking> view, List<String> lines) {
            if (lines.get(0).isEmpty()) {
                throw new IllegalArgumentException("an empty line");
            }
            return view.legalMovesByName().getOrDefault(lines.get(0), 0);
        }

        @Override
        public String writeAnswer(Integer move) {
            return "<b>" + move;
        }
    }

    private static Harness<PlayerView<Picking>, Integer> picking(Supplier<Picking> states) {
        return Harness.<Picking>ofState("picking", start -> states.get()).protocol(new PickingProtocol(states));
    }

    @Test
    void chanceInAKeptRoundOfAStateIsDrawnAgainFromItsSeed() {
        Harness<?, ?> harness = picking(() -> new Picking("0c1c", false, 10)).thinkTime(Duration.ofMinutes(1));
        String kept = folder.resolve("kept").toString();
        Run.of(harness::execute, "simulate --bots random,random --seed 5 --keep", kept)
                .succeeded();
        assertThat(Run.of(harness::execute, "conform", kept).succeeded().strip())
                .isEqualTo("1 game, 20 turns, 0 differ");
    }

    @Test
    void aGameOfAStateNeedsOnlyItsProtocol() throws IOException {
        String trace = """
                {"scores":[100,0],"turns":[{"in":["0 <b>0<b>1<b>2",null],"out":["<b>2",null]},
                  {"in":[null,"0 <b>0<b>1<b>2"],"out":[null,"<b>9"]}]}""";
        conform(picking(() -> new Picking("01", false, 1)), trace).succeeded();
        assertThat(report(conform(picking(() -> new Picking("01", true, 1)), trace))
                        .get(0))
                .isEqualTo("game 1, turn 1: the seats that are asked differ");
        conform(picking(StrictPicking::new).conform(first -> first.refereeOf(new Picking("01", false, 1))), trace)
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "","<b>2"   | -7,2
            "<b>1",null | 1,-7
            """)
    void aForfeitRuleFinishesTheTurnAndGivesTheScores(String answers, String scores) throws IOException {
        String trace = "{\"scores\":[%s],\"turns\":[{\"in\":[\"0 <b>0<b>1<b>2\",\"0 <b>0<b>1<b>2\"],\"out\":[%s]}]}"
                .formatted(scores, answers);
        conform(picking(StrictPicking::new), trace).succeeded();
        assertThat(report(conform(picking(() -> new Picking("01", true, 2)), trace))
                        .get(0))
                .endsWith("the final scores differ");
    }
}
