package dev.hexpulse.harness.run;

import static dev.hexpulse.harness.run.BiddingGame.GAME;
import static dev.hexpulse.harness.run.BiddingGame.bidding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MatchRunnerTest {
    private static List<Long> scores(MatchOutcome round) {
        return round.teams().stream().map(TeamOutcome::score).toList();
    }

    @Test
    void aRoundHasItsPlacesScoresAndFigures() throws Exception {
        MatchOutcome round = Competition.of(GAME)
                .bot("shy", bidding(1))
                .bot("bold", bidding(9))
                .flags(Flags.DEFAULTS.with(BiddingGame.TURNS, "10"))
                .match()
                .seed(7)
                .play();
        assertThat(round.seed()).isEqualTo(7);
        assertThat(round.turns()).isEqualTo(10);
        assertThat(round.teams())
                .extracting(TeamOutcome::bot, TeamOutcome::place, TeamOutcome::figures)
                .containsExactly(tuple("shy", 2, Map.of("passes", 0L)), tuple("bold", 1, Map.of("passes", 0L)));
        assertThat(round.lead("bold")).isBetween(70L, 90L).isEqualTo(-round.lead("shy"));
    }

    @Test
    void aSeedRepeatsARoundAndGivesEachSeatItsOwnRandomNumbers() throws Exception {
        List<Long> botSeeds = new ArrayList<>();
        MatchRunner<Strategy<Integer, Integer>> match = Competition.of(GAME)
                .seededBot("random", seed -> {
                    botSeeds.add(seed);
                    return BiddingGame.random(seed);
                })
                .match();
        assertThat(scores(match.seed(3).play()))
                .isEqualTo(scores(match.seed(3).play()))
                .isNotEqualTo(scores(match.seed(4).play()));
        assertThat(botSeeds).hasSize(6).doesNotContain(3L, 4L);
        assertThat(Set.copyOf(botSeeds)).hasSize(4);
    }

    @Test
    void aBotThatThrowsOrHangsLosesOnlyItsOwnTurns() throws Exception {
        Semaphore never = new Semaphore(0);
        try {
            MatchOutcome round = Competition.of(
                            BiddingGame.builder(BiddingGame::new).teams(2, 2, 3).build())
                    .bot("throws", () -> turn -> 9 / (turn % 2))
                    .bot("hangs", () -> turn -> {
                        never.acquireUninterruptibly();
                        return 9;
                    })
                    .bot("bold", bidding(9))
                    .thinkTime(Duration.ofMillis(300))
                    .match()
                    .play();
            assertThat(round.teams())
                    .extracting(
                            TeamOutcome::place,
                            TeamOutcome::crashes,
                            TeamOutcome::overruns,
                            team -> team.figure("passes"))
                    .containsExactly(tuple(2, 3, 0, 3L), tuple(3, 0, 5, 5L), tuple(1, 0, 0, 0L));
            assertThat(round.teams())
                    .extracting(team -> team.failure().map(failure -> failure.turn() + " " + failure.cause()))
                    .containsExactly(
                            Optional.of("1 threw ArithmeticException: / by zero"),
                            Optional.of("1 timed out"),
                            Optional.empty());
        } finally {
            never.release(10);
        }
    }

    @Test
    void seatsCanShareATeamTakeTurnsJoinAndLeave() throws Exception {
        List<Integer> asked = new ArrayList<>();
        GameBuilder<Integer, Integer> game = BiddingGame.builder(start -> new BiddingGame(start) {
            @Override
            public int seats() {
                return turn < 2 ? 2 : 4;
            }

            @Override
            public int team(int seat) {
                return seat % 2;
            }

            @Override
            public boolean isAsked(int seat) {
                return seat % 2 == turn % 2;
            }

            @Override
            public boolean hasLeft(int seat) {
                return seat == 0 && turn > 2;
            }

            @Override
            public Integer view(int seat) {
                asked.add(seat);
                return turn;
            }
        });
        Competition.of(game.build()).bot("bold", bidding(9)).match().play();
        assertThat(asked).containsExactly(0, 1, 0, 2, 1, 3, 2);
    }

    @Test
    void aResumedGameCountsItsTurnsFromTheFirstThatItNames() throws Exception {
        List<Integer> turns = new ArrayList<>();
        MatchOutcome round = Competition.of(
                        BiddingGame.builder(BiddingGame::new).turns(11, 15).build())
                .bot("bold", bidding(9))
                .match()
                .afterEachTurn((game, turn) -> turns.add(turn))
                .play();
        assertThat(turns).containsExactly(10, 11, 12, 13, 14, 15);
        assertThat(round.turns()).isEqualTo(15);
    }

    @Test
    void theProtocolThatProgramsUseAlsoWritesTheTranscript(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("transcript.jsonl");
        Competition.of(GAME)
                .bot("bold", bidding(9))
                .bot("shy", bidding(1))
                .match()
                .transcript(file)
                .play();
        assertThat(Files.readAllLines(file))
                .map(line -> line.replaceFirst(",\"seconds\":[^,}]+", ""))
                .containsSequence(
                        "{\"seat\":0,\"turn\":5,\"view\":\"4\"}",
                        "{\"seat\":0,\"answer\":\"9\"}",
                        "{\"seat\":1,\"turn\":5,\"view\":\"4\"}",
                        "{\"seat\":1,\"answer\":\"1\"}")
                .filteredOn(line -> line.contains("\"view\""))
                .hasSize(2 * 5);
    }

    @Test
    void aGameWithItsOwnFormatWritesThatInPlaceOfAFilm() throws Exception {
        class Logged extends BiddingGame implements ReplayWriter {
            Logged(Start start) {
                super(start);
            }

            @Override
            public void writeReplayTo(Consumer<String> lines, List<String> teams) {
                teams.forEach(lines);
            }
        }
        List<String> own = new ArrayList<>();
        Competition.of(BiddingGame.builder(Logged::new).build())
                .bot("bold", bidding(9))
                .match()
                .replayTo(own::add)
                .play();
        assertThat(own).containsExactly("bold", "bold");
        List<String> film = new ArrayList<>();
        Competition.of(GAME).bot("bold", bidding(9)).match().replayTo(film::add).play();
        assertThat(film.get(0)).contains("hexpulse-film");
    }

    /** Bids 1 when the user's code fails. */
    private record FallbackBot(BotInvoker<IntSupplier> invoker) implements SelfTimedBot<Integer, Integer> {
        FallbackBot(Supplier<? extends IntSupplier> bots) {
            this(new BotInvoker<>(bots, "the bot", System.getLogger("test")));
        }

        @Override
        public Integer act(Integer turn, Optional<Duration> limit) {
            return invoker.call(turn, IntSupplier::getAsInt).orElse(1);
        }

        @Override
        public int crashes() {
            return invoker.crashes();
        }

        @Override
        public int overruns() {
            return invoker.overruns();
        }
    }

    @Test
    void botsOfAGamesOwnInterfaceCanStillAnswerWhenTheyThrow() throws Exception {
        GameDefinition<IntSupplier> game = BiddingGame.builder(BiddingGame::new)
                .build(IntSupplier.class, (round, seat, bots) -> new FallbackBot(bots));
        MatchOutcome round = Competition.of(game)
                .bot("throws", () -> () -> Integer.parseInt("x"))
                .bot("bold", () -> () -> 9)
                .match()
                .play();
        assertThat(round.teams())
                .extracting(TeamOutcome::crashes, team -> team.figure("passes"))
                .containsExactly(tuple(5, 0L), tuple(0, 0L));
        assertThat(round.teams().get(0).score()).isBetween(5L, 10L);
    }

    @Test
    void aSteppedMatchLeavesASeatWithoutABotToItsCaller() throws Exception {
        Start start = Start.of(1);
        SteppedMatch<Integer, Integer> match = new SteppedMatch<>(
                new BiddingGame(start),
                start,
                List.of("local", "remote"),
                seat -> seat == 0 ? Optional.of(new FallbackBot(() -> () -> 3)) : Optional.empty(),
                Optional.empty());
        Actions<Integer> asked = match.ask();
        assertThat(List.of(asked.get(0), asked.get(1))).containsExactly(Optional.of(3), Optional.empty());
        match.step(Actions.of(3, 50));
        assertThat(match.outcome().turns()).isOne();
        assertThat(match.outcome().lead("remote")).isBetween(46L, 48L);
    }

    @Test
    void aSettingThatCannotWorkNamesItsCause() {
        Competition<Strategy<Integer, Integer>> bots = Competition.of(GAME);
        assertThatThrownBy(bots.match()::play)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("number of bots");
        assertThatThrownBy(() -> bots.teams(3)).hasMessageContaining("must be 2 for bidding");
        assertThatThrownBy(() -> bots.maps(List.of("any"))).hasMessageContaining("no choice of maps");
        assertThatThrownBy(() -> Competition.of(
                                GameBuilder.of("mute", BiddingGame::new).build())
                        .program("a", "a"))
                .hasMessageContaining("no protocol");
        bots.bot("a", bidding(1)).bot("b", bidding(1)).bot("c", bidding(1));
        assertThatThrownBy(bots.match()::play).hasMessageContaining("3 bots do not fit into 2 teams");
    }

    @Test
    void theCheckPassesASoundGameAndNamesEachBrokenRule() {
        BiddingGame.builder(BiddingGame::new).check(Map.of("random", BiddingGame::random));
        AtomicInteger clock = new AtomicInteger();
        Map<String, Starter<Integer, Integer>> broken = Map.of(
                "in what the game shows seat 0",
                start -> new BiddingGame(start) {
                    @Override
                    public Integer view(int seat) {
                        return clock.incrementAndGet();
                    }
                },
                "has not ended after 100,000 turns when no bot answers",
                start -> new BiddingGame(start) {
                    @Override
                    public boolean isOver() {
                        return points[0] > 20;
                    }
                },
                "team 1 never gets a seat",
                start -> new BiddingGame(start) {
                    @Override
                    public int seats() {
                        return 1;
                    }
                });
        broken.forEach((cause, game) -> assertThatThrownBy(
                        () -> BiddingGame.builder(game).check(Map.of("random", BiddingGame::random)))
                .hasMessageContaining(cause));
    }
}
