package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.ValueHash;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.picture.FilmWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a game in ways that show whether it keeps the promises of {@link TurnGame}.
 *
 * @param bots what plays, in turn
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record GameChecker<V, A>(GameSpec<Strategy<V, A>, V, A> spec, List<Participant.JavaBot<Strategy<V, A>>> bots) {
    private static final int SEEDS = 3;
    private static final int MAX_TURNS = 100_000;

    /** A value that must be equal in both runs. The subject names it in the message. */
    private record Observation(int turn, String subject, String value) {}

    /** Throws an {@link AssertionError} that names the first promise that is broken. */
    public void run() {
        List<String> maps = spec.maps();
        if (spec.starter() instanceof StateRules<?> rules) {
            IntStream.of(spec.teams().min(), spec.teams().usual(), spec.teams().max())
                    .distinct()
                    .forEach(teams -> rules.check(teams, maps));
        }
        for (int seed = 1; seed <= Math.max(SEEDS, maps.size()); seed++) {
            int teams = seed == 1 ? spec.teams().min() : spec.teams().usual();
            Start start = Start.of(seed).withTeams(teams).withMap(maps.get((seed - 1) % maps.size()));
            List<Observation> first = play(start, true, false);
            List<Observation> second = play(start, true, true);
            for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
                Observation seen = first.get(i);
                require(
                        seen.equals(second.get(i)),
                        start,
                        "two runs differ after " + Wording.count(seen.turn(), "turn") + ", in " + seen.subject()
                                + "; look for random numbers without a seed, the clock, a static field,"
                                + " a draw that changes the"
                                + " game, or the order of a HashSet");
            }
        }
        play(Start.of(1).withTeams(spec.teams().usual()).withMap(maps.get(0)), false, false);
    }

    private List<Observation> play(Start start, boolean botsAnswer, boolean isFilmed) {
        String how = botsAnswer ? "" : " when no bot answers, as happens if they throw an exception or time out";
        List<Observation> seen = new ArrayList<>();
        try {
            TurnGame<V, A> game = spec.starter().start(start);
            List<String> names = Collections.nCopies(start.teams(), "");
            MatchLoop<V, A> loop = new MatchLoop<>(
                    game,
                    names,
                    (seat, team) -> botsAnswer ? Optional.of(observedSeat(game, start, seat, seen)) : Optional.empty());
            MatchFilmer film = new MatchFilmer(FilmWriter.to(line -> {}, "", "", names), names.size(), warning -> {});
            while (!game.isOver()) {
                if (isFilmed) {
                    film.drawTurn(game, loop.turns() + 1);
                }
                require(loop.turns() < MAX_TURNS, start, "it has not ended after 100,000 turns" + how);
                loop.step(loop.ask(null));
                seen.add(new Observation(
                        loop.turns(),
                        "the scores, or in when it ends",
                        game.isOver() + " "
                                + IntStream.range(0, start.teams())
                                        .mapToObj(game::score)
                                        .toList()));
            }
            checkEnd(game, start);
            loop.standings()
                    .forEach(team -> seen.add(new Observation(
                            loop.turns(), "the places or figures", team.place() + " " + team.figures())));
            return seen;
        } catch (IOException | InterruptedException | RuntimeException e) {
            throw new AssertionError(describe(start) + "the game or a bot threw" + how + ": " + e, e);
        }
    }

    private void checkEnd(TurnGame<V, A> game, Start start) {
        Set<Integer> seated =
                IntStream.range(0, game.seats()).mapToObj(game::team).collect(Collectors.toSet());
        for (int team = 0; team < start.teams(); team++) {
            require(
                    seated.contains(team),
                    start,
                    "team " + team + " never gets a seat; follow Start.teams(), or declare the game's number of teams");
            for (int other = 0; other <= team; other++) {
                require(
                        Integer.signum(game.compare(team, other)) == -Integer.signum(game.compare(other, team)),
                        start,
                        "compare contradicts itself for teams " + other + " and " + team);
            }
        }
    }

    private SeatedBot<V, A> observedSeat(TurnGame<V, A> game, Start start, int seat, List<Observation> seen) {
        int team = game.team(seat);
        Participant.JavaBot<Strategy<V, A>> participant = bots.get((int) ((team + start.seed() - 1) % bots.size()));
        long seed = MatchConfig.botSeed(start.seed(), seat);
        Strategy<V, A> bot = participant.factory().apply(seed);
        return new SeatedBot<>() {
            @Override
            public A answer(V view, int turn, @Nullable Watchdog watchdog) {
                seen.add(new Observation(
                        turn - 1,
                        "what the game shows seat " + seat,
                        ValueHash.of(Objects.requireNonNull(view, "a view is null"), view)));
                TextForm<V, A> text = spec.protocols().text();
                if (text != null) {
                    seen.add(new Observation(turn - 1, "the text for seat " + seat, text.write(view, true)));
                }
                A action = Objects.requireNonNull(bot.actWith(view, TurnContext.onCount(seed)), "an answer is null");
                AnswerChecker.of(game, seat).accept(action);
                seen.add(new Observation(
                        turn - 1, "what the bot " + participant.name() + " answers", ValueHash.of(action, action)));
                return action;
            }

            @Override
            public int crashes() {
                return 0;
            }

            @Override
            public int overruns() {
                return 0;
            }
        };
    }

    private void require(boolean holds, Start start, String otherwise) {
        if (!holds) {
            throw new AssertionError(describe(start) + otherwise);
        }
    }

    private String describe(Start start) {
        return spec.name() + ", seed " + start.seed() + ", " + Wording.count(start.teams(), "team")
                + (start.map().isEmpty() ? "" : ", map " + start.map()) + ": ";
    }
}
