package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.gametree.AlphaBeta;
import dev.hexpulse.gametree.Evaluator;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.game.StateStarter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateGameTest {
    @TempDir
    Path folder;

    private static Harness<PlayerView<Picking>, Integer> harness(StateStarter<Picking> starter) {
        return Harness.ofState("picking", starter, () -> Picking::value)
                .thinkTime(Duration.ofMinutes(1))
                .bot("one", () -> view -> 1)
                .bot("cheat", () -> view -> view.state().moves < 3 ? 2 : 7)
                .bot("crash", () -> view -> 1 / view.state().secret);
    }

    private static Harness<PlayerView<Picking>, Integer> harness(String order, boolean isSimultaneous) {
        return harness(start -> new Picking(order, isSimultaneous, 2));
    }

    /** Returns each team's place and score. */
    private static List<String> standings(Harness<?, ?> harness, String bots) {
        return Pattern.compile("\"place\":(\\d+),\"score\":(-?\\d+)")
                .matcher(
                        Run.of(harness::execute, "simulate --json --bots", bots).succeeded())
                .results()
                .map(team -> team.group(1) + ":" + team.group(2))
                .toList();
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @ParameterizedTest
    @CsvSource({
        "0, false, mcts rave alphabeta beam horizon",
        "01, false, mcts rave alphabeta beam horizon",
        "001, false, mcts rave alphabeta beam horizon",
        "0123, false, mcts rave alphabeta beam horizon",
        "c0c1, false, mcts rave alphabeta horizon",
        "01, true, mcts rave beam horizon",
        "210, true, mcts beam horizon",
        "0101c, true, mcts horizon",
    })
    void eachSearchThatFitsPlaysPerfectlyFromTheLastSeat(String order, boolean isSimultaneous, String searches) {
        Harness<PlayerView<Picking>, Integer> harness = harness(order, isSimultaneous);
        int others = new Picking(order, isSimultaneous, 2).players() - 1;
        for (String search : searches.split(" ", -1)) {
            assertThat(standings(harness, "one,".repeat(others) + search + ":steps=3000"))
                    .as(search)
                    .containsExactly(("2:50,".repeat(others) + "1:100").split(",", -1));
        }
    }

    @Test
    void aSearchThatDoesNotFitEndsTheCommandWithOneLine() {
        Run.of(harness("01", true)::execute, "simulate --bots one,alphabeta")
                .assertRefused(2, "alphabeta cannot play this game: AlphaBeta does not fit");
        Run.of(harness("c01", false)::execute, "tournament --bots one,beam")
                .assertRefused(2, "beam cannot play this game");
        Run.of(harness("c01", false)::execute, "tune --bots beam").assertRefused(2, "beam cannot play this game");
    }

    @Test
    void anExceptionOfTheUsersCodeInASearchIsAnOrdinaryCrash() {
        Evaluator<Picking> broken = (state, player) -> Integer.parseInt("no number");
        assertThat(standings(
                        harness(start -> new Picking("01", false, 9)).bot("mine", () -> SearchBot.alphaBeta(broken)),
                        "mine,one"))
                .containsExactly("2:-1", "1:100");
    }

    @Test
    void simultaneousSeatsAreAskedTogetherAndSeeOnlyTheirOwnEarlierMoves() {
        List<String> seen = new ArrayList<>();
        Harness<PlayerView<Picking>, Integer> harness = harness(start -> new Picking("0011", true, 1))
                .bot("spy", () -> view -> {
                    seen.add(view.player() + " " + Arrays.toString(view.state().pending) + " " + view.legalMoves());
                    view.state().sums[0] = -99;
                    return 2;
                });
        assertThat(Run.of(harness::execute, "simulate --bots spy,spy --json").succeeded())
                .contains("\"turns\":2")
                .doesNotContain("\"place\":2");
        assertThat(seen)
                .containsExactly(
                        "0 [0, 0] [0, 1, 2]", "1 [0, 0] [0, 1, 2]", "0 [2, 0] [0, 1, 2]", "1 [0, 2] [0, 1, 2]");
    }

    @Test
    void chanceFollowsItsWeightsAndTheSeed() {
        List<Integer> dice = new ArrayList<>();
        Harness<PlayerView<Picking>, Integer> harness = harness(start -> new Picking("c".repeat(1_000) + "0", false, 1))
                .bot("spy", () -> view -> dice.add(view.state().dice) ? 1 : 0);
        for (int seed : List.of(1, 1, 2)) {
            Run.of(harness::execute, "simulate --bots spy --seed " + seed).succeeded();
        }
        assertThat(dice).hasSize(3).allSatisfy(ones -> assertThat(ones).isBetween(860, 940));
        assertThat(dice.get(0)).isEqualTo(dice.get(1)).isNotEqualTo(dice.get(2));
    }

    @Test
    void aSeatSeesOnlyAGuessAtHiddenInformation() {
        List<Integer> secrets = new ArrayList<>();
        Harness<PlayerView<Picking>, Integer> harness = harness(start -> new Picking.WithSecret(100))
                .bot("spy", () -> view -> secrets.add(view.state().secret) ? 1 : 0);
        assertThat(standings(harness, "spy,mcts")).containsExactly("2:50", "1:100");
        standings(harness, "spy,one");
        assertThat(secrets).hasSize(4).allMatch(secret -> secret < 100);
        assertThat(secrets.subList(0, 2)).isEqualTo(secrets.subList(2, 4)).doesNotHaveDuplicates();
    }

    @Test
    void anIllegalMoveACrashAndATimeOutForfeitAndTheReportNamesThem() {
        Harness<PlayerView<Picking>, Integer> harness = harness("01", false).bot("hangs", () -> view -> {
            LockSupport.parkNanos(Duration.ofMinutes(1).toNanos());
            return 2;
        });
        assertThat(standings(harness, "one,cheat")).containsExactly("1:100", "2:-1");
        assertThat(standings(harness, "crash,one")).containsExactly("2:-1", "1:100");
        assertThat(Run.of(harness::execute, "simulate --bots hangs,one --think-ms 20 --json")
                        .succeeded())
                .contains("\"bot\":\"hangs\",\"place\":2,\"score\":-1", "\"overruns\":1");
        assertThat(Run.of(harness::execute, "tournament --bots one,cheat --seeds 1")
                        .succeeded())
                .contains("cheat played the illegal move 7: seed 1, turn 4");
    }

    @Test
    void theOthersPlayOnAfterAForfeitAndAnEarlierForfeitIsWorse() {
        assertThat(standings(harness("0123", false), "crash,cheat,one,mcts"))
                .containsExactly("4:-1", "3:-1", "2:50", "1:100");
        assertThat(standings(harness("01", true), "crash,crash")).containsExactly("1:-1", "1:-1");
        assertThat(standings(harness("0", false), "crash")).containsExactly("1:-1");
    }

    @Test
    void pointsReplaceThePercentagesAndAForfeitStaysBelowThem() {
        Harness<PlayerView<Picking>, Integer> harness = harness(start -> new Picking("01", false, 2) {
            @Override
            public OptionalLong points(int player) {
                return OptionalLong.of(sums[player] - 10);
            }
        });
        assertThat(standings(harness, "one,mcts")).containsExactly("2:-8", "1:-6");
        assertThat(standings(harness, "one,crash")).containsExactly("1:-9", "2:-11");
    }

    @Test
    void aGameThatDoesNotEndFailsWithItsCause() {
        Run.of(harness(start -> new Picking("01", false, -1))::execute, "simulate --bots one,random")
                .assertRefused(1, "has not ended after 10,000 turns");
        Run.of(harness(start -> new Picking("c", false, -1))::execute, "simulate --bots one")
                .assertRefused(1, "no seat had to choose in 100,000 moves");
    }

    @Test
    void theNumbersOfTeamsComeFromTheState() {
        Harness<PlayerView<Picking>, Integer> flexible =
                harness(start -> new Picking("0123".substring(0, start.teams()), false, 2));
        assertThat(standings(flexible, "one")).hasSize(1);
        assertThat(standings(flexible, "one,one,one,one")).hasSize(4);
        assertThat(Run.of(harness("012", false)::execute, "simulate --json").succeeded())
                .containsSubsequence("\"one\"", "\"mcts\"", "\"mcts\"");
        Run.of(harness("012", false)::execute, "simulate --teams 2").assertRefused(2, "must be 3 for picking");
    }

    @Test
    void anOwnSearchReplacesAReadyBotOfItsName() {
        Harness<PlayerView<Picking>, Integer> harness = harness("01", false)
                .seededBot(
                        "mcts",
                        seed -> SearchBot.of(
                                AlphaBeta.<Picking>of((state, player) -> -state.value(player))
                                        .withMaxDepth(1),
                                100));
        assertThat(standings(harness, "mcts,one").get(0)).startsWith("2:");
    }

    @Test
    void tuningSearchesTheConstantsAndTheStepsOnlyIfNothingElseIsThere() {
        Harness<PlayerView<Picking>, Integer> harness = harness("01", false);
        assertThat(Run.of(harness::execute, "tune --rounds 8 --json --bots rave:steps=20")
                        .succeeded())
                .contains("\"exploration\"", "\"equivalence\"")
                .doesNotContain("\"steps\"");
        assertThat(Run.of(harness::execute, "tune --rounds 8 --json --bots alphabeta")
                        .succeeded())
                .contains("\"steps\"");
    }

    @Test
    void checkTestsTheStateAndTheBots() {
        Harness.ofState("picking", start -> new Picking("01c", true, 2), () -> Picking::value)
                .check();
        assertThatThrownBy(Harness.ofState("picking", start -> new Picking("01", false, 2))
                        .bot("cheat", () -> view -> 7)::check)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("illegal move 7");
        StateStarter<Picking> sharing = start -> new Picking("01", false, 2) {
            @Override
            public Picking copy() {
                Picking copy = super.copy();
                copy.sums = sums;
                return copy;
            }
        };
        assertThatThrownBy(Harness.ofState("picking", sharing)::check)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("copy");
    }

    @Test
    void filmsOfOneSeedDifferOnlyInSpeedsAndShowEachTeamsMovesOnItsCells() throws IOException {
        List<String> films = new ArrayList<>();
        for (String name : List.of("first", "second")) {
            Run.of(harness("01", true)::execute, "simulate --bots mcts,mcts --replay", file(name))
                    .succeeded();
            films.add(Files.readString(folder.resolve(name)).replaceAll("in [\\d.]+ ms, [\\d,]+ a second", ""));
        }
        assertThat(films.get(0))
                .isEqualTo(films.get(1))
                .contains("[0,\"best moves\",\"mark\",\"white\",2,0]", "[1,\"best moves\",\"mark\",\"white\",-2,1]")
                .contains("expected line: ", "[1,\"played <b>2\"]");
    }
}
