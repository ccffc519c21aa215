package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.wire.TextProtocol;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** On each of five turns, every seat scores what it bids. A random bonus of 0 or 1 comes on top. */
class BiddingGame implements TurnGame<Integer, Integer> {
    static final Flag<Integer> TURNS = Flag.whole("--turns", 5, 1, 1_000, "The length of a round.");

    static final TextProtocol<Integer, Integer> PROTOCOL = new TextProtocol<>() {
        @Override
        public String writeView(Integer turn, boolean first) {
            return turn.toString();
        }

        @Override
        public Integer readView(String text, Optional<Integer> previous) {
            return Integer.valueOf(text);
        }

        @Override
        public String writeAnswer(Integer bid) {
            return bid.toString();
        }

        @Override
        public Integer readAnswer(Integer turn, List<String> lines) {
            return Integer.valueOf(lines.get(0));
        }
    };

    static final GameDefinition<Strategy<Integer, Integer>> GAME =
            builder(BiddingGame::new).build();

    final long[] points;
    int turn;
    private final int[] passes;
    private final int turns;
    private final Random luck;

    BiddingGame(Start start) {
        points = new long[start.teams()];
        passes = new int[start.teams()];
        turns = start.flags().get(TURNS);
        luck = start.random();
    }

    static GameBuilder<Integer, Integer> builder(Starter<Integer, Integer> starter) {
        return GameBuilder.of("bidding", starter).flag(TURNS).protocol(PROTOCOL).thinkTime(Duration.ofMinutes(1));
    }

    static Supplier<Strategy<Integer, Integer>> bidding(int bid) {
        return () -> turn -> bid;
    }

    static Strategy<Integer, Integer> random(long seed) {
        Random random = new Random(seed);
        return turn -> random.nextInt(10);
    }

    @Override
    public int seats() {
        return points.length;
    }

    @Override
    public boolean isOver() {
        return turn == turns;
    }

    @Override
    public Integer view(int seat) {
        return turn;
    }

    @Override
    public void step(Actions<Integer> bids) {
        for (int seat = 0; seat < seats(); seat++) {
            points[team(seat)] +=
                    bids.get(seat).map(bid -> bid + luck.nextInt(2)).orElse(0);
            passes[team(seat)] += bids.get(seat).isEmpty() ? 1 : 0;
        }
        turn++;
    }

    @Override
    public long score(int team) {
        return points[team];
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("passes", passes[team]);
    }
}
