package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.StackFrames;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.Excerpt;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays the answers of one recorded round on the user's referee. It stops at the first difference, since all later ones
 * may follow from that.
 */
final class RoundComparison<V, A> {
    private static final int MAX_TURNS_WITHOUT_A_SEAT = 100_000;

    private final ExpectedRound round;
    private final TextForm<V, A> protocol;
    private final Set<Integer> seatsThatHaveRead = new HashSet<>();

    /** The game may still ask these seats, but the recorded round has no input for them. */
    private final Set<Integer> skippedSeats = new HashSet<>();

    /** The answers of the last turn that was played, which are the likely cause of a difference. */
    private final List<String> lastAnswers = new ArrayList<>();

    /** How far the comparison has come, such as "turn 3, seat 1". */
    private String place = "at the start";

    RoundComparison(ExpectedRound round, TextForm<V, A> protocol) {
        this.round = round;
        this.protocol = protocol;
    }

    /** Describes the first difference in several lines. The first line starts with its place in the round. */
    Optional<List<String>> firstDifference(Supplier<? extends TurnGame<V, A>> starter) {
        Optional<List<String>> difference;
        try {
            difference = play(Objects.requireNonNull(starter.get(), "the referee is null"));
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            difference = Optional.of(List.of("your game threw " + describe(e)));
        }
        return difference.map(lines -> {
            List<String> text = new ArrayList<>(lines);
            text.set(0, place + ": " + lines.get(0));
            text.addAll(lastAnswers);
            return text;
        });
    }

    private Optional<List<String>> play(TurnGame<V, A> game) {
        ExpectedTurns turns = new ExpectedTurns(round);
        while (true) {
            skipTurnsWithoutASeat(game);
            ExpectedRound.Turn turn =
                    turns.next(game.isOver() ? List.of() : askedSeats(game)).orElse(null);
            if (turn == null) {
                return compareEnd(game);
            }
            Map<Integer, V> views = new HashMap<>();
            Optional<List<String>> difference =
                    compareAskedSeats(game, turn).or(() -> compareInputs(game, turn, views));
            if (difference.isPresent()) {
                return difference;
            }
            lastAnswers.clear();
            List<@Nullable A> actions = new ArrayList<>();
            for (int seat = 0; seat < game.seats(); seat++) {
                ExpectedRound.Exchange exchange = turn.asked().get(seat);
                V view = views.get(seat);
                actions.add(
                        exchange == null || view == null
                                ? null
                                : readAnswer(seat, turn.number(), view, exchange.answer()));
                if (exchange != null && exchange.isSkippedLater()) {
                    skippedSeats.add(seat);
                }
            }
            place = "after turn " + turn.number();
            game.step(Actions.copyOf(actions));
        }
    }

    /** Referees differ in whether a step without any input counts as a turn, so neither side's are compared. */
    private void skipTurnsWithoutASeat(TurnGame<V, A> game) {
        for (int turn = 0;
                turn < MAX_TURNS_WITHOUT_A_SEAT
                        && !game.isOver()
                        && askedSeats(game).isEmpty();
                turn++) {
            game.step(Actions.copyOf(List.of()));
        }
    }

    private List<Integer> askedSeats(TurnGame<?, ?> game) {
        return IntStream.range(0, game.seats())
                .filter(seat -> !game.hasLeft(seat) && game.isAsked(seat) && !skippedSeats.contains(seat))
                .boxed()
                .toList();
    }

    private Optional<List<String>> compareAskedSeats(TurnGame<V, A> game, ExpectedRound.Turn turn) {
        place = "turn " + turn.number();
        if (game.isOver()) {
            return differs("the end of the game differs", "it goes on", "it is over");
        }
        List<Integer> expected = List.copyOf(turn.asked().keySet());
        List<Integer> actual = askedSeats(game);
        return expected.equals(actual)
                ? Optional.empty()
                : differs("the seats that are asked differ", list(expected), list(actual));
    }

    private Optional<List<String>> compareInputs(TurnGame<V, A> game, ExpectedRound.Turn turn, Map<Integer, V> views) {
        for (Map.Entry<Integer, ExpectedRound.Exchange> asked : turn.asked().entrySet()) {
            int seat = asked.getKey();
            place = "turn " + turn.number() + ", seat " + seat;
            V view = game.view(seat);
            views.put(seat, view);
            String actual = protocol.write(view, seatsThatHaveRead.add(seat));
            Optional<List<String>> difference =
                    new InputComparison(asked.getValue().input(), actual, protocol::isUnordered).firstDifference();
            if (difference.isPresent()) {
                return difference;
            }
        }
        return Optional.empty();
    }

    /** As in a real round, an answer that is missing, incomplete or malformed leaves the seat without an action. */
    private @Nullable A readAnswer(int seat, int turn, V view, @Nullable String answer) {
        place = "turn " + turn + ", seat " + seat;
        String who = "on turn " + turn + ", seat " + seat;
        if (answer == null) {
            lastAnswers.add(who + " gave no answer");
            return null;
        }
        String answered = who + " answered "
                + InputComparison.quote(String.join(" | ", answer.lines().toList()), 0);
        List<String> recorded = List.of(answer.split("\r?\n", -1));
        for (int count = 0; count <= recorded.size(); count++) {
            List<String> lines = recorded.subList(0, count);
            if (protocol.isWhole(view, lines)) {
                boolean isAll = recorded.stream().skip(count).allMatch(String::isEmpty);
                try {
                    A action = protocol.read(view, lines);
                    lastAnswers.add(
                            answered + (isAll ? "" : ", of which your protocol takes " + Wording.count(count, "line")));
                    return action;
                } catch (RuntimeException e) {
                    lastAnswers.add(answered + ", which your protocol refuses: " + describe(e));
                    return null;
                }
            }
        }
        lastAnswers.add(answered + ", which is not a whole answer for your protocol");
        return null;
    }

    private Optional<List<String>> compareEnd(TurnGame<V, A> game) {
        if (!game.isOver()) {
            return differs("the end of the game differs", "it is over", "it goes on");
        }
        int teams = 1 + IntStream.range(0, game.seats()).map(game::team).max().orElse(-1);
        if (!round.places().isEmpty()) {
            List<Integer> places = IntStream.range(0, teams)
                    .mapToObj(team -> TeamRecord.place(team, teams, game::compare))
                    .toList();
            return places.equals(round.places())
                    ? Optional.empty()
                    : differs("the final places differ", list(round.places()), list(places));
        }
        String expected = list(round.scores().stream()
                .map(score -> BigDecimal.valueOf(score).stripTrailingZeros().toPlainString())
                .toList());
        List<Long> actual = IntStream.range(0, teams).mapToObj(game::score).toList();
        return actual.stream().map(Long::doubleValue).toList().equals(round.scores())
                ? Optional.empty()
                : differs("the final scores differ", expected, list(actual));
    }

    private static Optional<List<String>> differs(String what, String expected, String actual) {
        return Optional.of(List.of(what, "expected: " + expected, "actual:   " + actual));
    }

    private static String list(Collection<?> values) {
        return values.isEmpty() ? "none" : values.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String describe(Throwable failure) {
        return Excerpt.of(failure.toString(), 300) + StackFrames.innermost(failure.getStackTrace());
    }
}
