package dev.hexpulse.harness.internal.match;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.ForfeitRule;
import dev.hexpulse.harness.game.HarnessState;
import dev.hexpulse.harness.game.HiddenInformation;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The referee of any {@link GameState}. A turn asks each player that has to choose for one move, and chance is played
 * between the turns. A seat without a legal answer forfeits: it gets the last place, and random moves are played for it
 * while at least two other players go on. A state with a {@link ForfeitRule} decides itself how the round goes on.
 */
final class StateReferee<S extends GameState<S>> implements TurnGame<PlayerView<S>, Integer>, AnswerChecker<Integer> {
    private static final int MAX_TURNS = 10_000;
    private static final int MAX_MOVES_WITHOUT_A_SEAT = 100_000;
    private static final int PERCENT = 100;

    private final S state;
    private final int players;
    private final Random chance;

    /** It is independent of chance, so a view tells nothing about later outcomes. */
    private final long viewSeed;

    /** The turn on which each player forfeited, or 0. */
    private final int[] forfeitTurn;

    /** What happened since the seats were last asked, for the viewer. */
    private final List<Consumer<Drawing>> notes = new ArrayList<>();

    private @Nullable MoveRequests<S> requests;
    private int turns;

    StateReferee(S state, Start start) {
        this.state = state;
        players = state.players();
        if (players != start.teams()) {
            throw new IllegalStateException("the round has " + Wording.count(start.teams(), "team")
                    + ", but players() is " + players + "; take the number from Start.teams()");
        } else if (state.hasPendingMoves()) {
            throw new IllegalStateException("the first state must not have pending moves");
        }
        // The first number is the seed of Start.random(), from which the game may have made its map.
        long[] seeds = new SplittableRandom(start.seed()).longs(3).toArray();
        chance = new Random(seeds[1]);
        viewSeed = seeds[2];
        forfeitTurn = new int[players];
        playUntilASeatIsAsked();
    }

    /** Returns the class that holds the rules. */
    Class<?> stateClass() {
        return state.getClass();
    }

    @Override
    public int seats() {
        return players;
    }

    @Override
    public boolean isOver() {
        long playing = IntStream.of(forfeitTurn).filter(turn -> turn == 0).count();
        if (state instanceof ForfeitRule) {
            return state.isOver() || (playing == 0 && requests == null);
        }
        return state.isOver() || playing < Math.min(2, players);
    }

    @Override
    public boolean hasLeft(int seat) {
        return forfeitTurn[seat] > 0;
    }

    @Override
    public boolean isAsked(int seat) {
        return requests != null && !hasLeft(seat) && requests.nextOf(seat).isPresent();
    }

    @Override
    public PlayerView<S> view(int seat) {
        S seen = (requests == null ? state : requests.stateFor(seat)).copy();
        if (seen instanceof HiddenInformation hidden) {
            long seed = new SplittableRandom(viewSeed + (long) turns * players + seat).nextLong();
            hidden.guessHiddenPart(seat, new Random(seed));
        }
        return new PlayerView<>(seen, seat);
    }

    @Override
    public Consumer<Integer> checkOf(int seat) {
        Moves legal = Objects.requireNonNull(requests).nextOf(seat).orElseThrow().legal;
        return move -> {
            if (legal.indexOf(move) < 0) {
                throw new BotFailure("played the illegal move " + move, "");
            }
        };
    }

    @Override
    public void step(Actions<Integer> answers) {
        turns++;
        notes.clear();
        for (int seat = 0; seat < players; seat++) {
            if (isAsked(seat)) {
                takeAnswer(seat, answers.get(seat));
            }
        }
        playUntilASeatIsAsked();
        if (turns == MAX_TURNS && !isOver()) {
            throw new IllegalStateException(
                    "the game has not ended after 10,000 turns; count the turns in your state, and end it at a limit");
        }
    }

    private void takeAnswer(int seat, Optional<Integer> answer) {
        MoveRequests.Request request =
                Objects.requireNonNull(requests).nextOf(seat).orElseThrow();
        if (answer.isPresent() && request.legal.indexOf(answer.get()) >= 0) {
            request.answer(answer.get());
        } else {
            forfeitTurn[seat] = turns;
            note(seat, "gave no legal move in time, and forfeits");
        }
    }

    private void playUntilASeatIsAsked() {
        for (int moves = 0; !isOver(); moves++) {
            if (moves == MAX_MOVES_WITHOUT_A_SEAT) {
                throw new IllegalStateException("no seat had to choose in 100,000 moves, and the game has not ended");
            }
            MoveRequests<S> turn = requests == null ? new MoveRequests<>(state, players) : requests;
            requests = turn;
            if (IntStream.range(0, players).anyMatch(this::isAsked)) {
                return;
            }
            // A forfeit may end the game in the middle of a turn.
            for (MoveRequests.Request request : turn.all()) {
                if (!state.isOver()) {
                    play(request);
                }
            }
            requests = null;
        }
        requests = null;
    }

    private void play(MoveRequests.Request request) {
        if (state.playerToMove() != request.player) {
            throw new IllegalStateException("who moves next must not depend on the pending moves");
        }
        boolean isChance = request.player == GameState.CHANCE;
        if (!isChance && !request.isAnswered && state instanceof ForfeitRule rule) {
            rule.forfeit(request.player);
            return;
        }
        int move = request.isAnswered
                ? request.move
                : isChance ? drawOutcome(request.legal) : request.legal.get(chance.nextInt(request.legal.size()));
        note(
                isChance ? Picture.NOBODY : request.player,
                (isChance ? "chance gave " : "played ") + state.moveName(move));
        state.play(move);
    }

    private int drawOutcome(Moves outcomes) {
        double[] sums = new double[outcomes.size()];
        double total = 0;
        for (int index = 0; index < sums.length; index++) {
            double weight = state.chanceWeight(outcomes.get(index));
            total += weight;
            if (!(weight > 0 && total < Double.POSITIVE_INFINITY)) {
                throw new IllegalStateException("chanceWeight must be above 0, with a finite sum, but is " + weight);
            }
            sums[index] = total;
        }
        double drawn = chance.nextDouble() * total;
        int index = 0;
        while (index < sums.length - 1 && drawn >= sums[index]) {
            index++;
        }
        return outcomes.get(index);
    }

    private void note(int team, String text) {
        notes.add(drawing -> drawing.addNote(team, Picture.NOBODY, text));
    }

    /** A forfeit scores less than 0, and less than all points of the round, unless the game has its own rule. */
    @Override
    public long score(int team) {
        if (hasLeft(team) && !(state instanceof ForfeitRule && points(team).isPresent())) {
            return Math.min(
                            0,
                            IntStream.range(0, players)
                                    .mapToLong(other -> points(other).orElse(0))
                                    .min()
                                    .orElseThrow())
                    - 1;
        }
        return points(team).orElseGet(() -> Math.round(PERCENT * result(team)));
    }

    private OptionalLong points(int player) {
        return state instanceof HarnessState<?> counting ? counting.points(player) : OptionalLong.empty();
    }

    /** Returns 0 while the round goes on, and 1 if all others have forfeited. */
    private double result(int player) {
        double result = state.isOver() ? state.result(player) : isOver() ? 1 : 0;
        if (!(result >= 0 && result <= 1)) {
            throw new IllegalStateException("result(player) must be from 0 to 1, but is " + result);
        }
        return result;
    }

    @Override
    public int compare(int team, int other) {
        if (hasLeft(team) && hasLeft(other)) {
            return Integer.compare(forfeitTurn[team], forfeitTurn[other]);
        } else if (hasLeft(team) || hasLeft(other)) {
            return hasLeft(team) ? -1 : 1;
        }
        return (int) Math.signum(result(team) - result(other));
    }

    @Override
    public void draw(Canvas canvas) {
        if (state instanceof HarnessState<?> picture) {
            picture.draw(canvas);
        }
        if (canvas instanceof Drawing drawing) {
            notes.forEach(note -> note.accept(drawing));
        }
    }
}
