package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.ObjLongConsumer;

/** On each turn every seat bids from 0 to 9, and scores its bid and some luck. */
class Auction implements TurnGame<Integer, Integer> {
    static final Flag<Integer> TURNS = Flag.whole("--turns", 5, 1, 1_000_000, "The length of a round.");

    static final TextForm<Integer, Integer> TEXT = new TextForm<>() {
        @Override
        public String write(Integer turn, boolean first) {
            return turn.toString();
        }

        @Override
        public Integer read(Integer turn, List<String> lines) {
            return Integer.valueOf(lines.get(0));
        }
    };

    final long[] points;
    int turn;
    private final int turns;
    private final Random luck;
    private int passes;

    Auction(Start start) {
        points = new long[start.teams()];
        turns = start.flags().get(TURNS);
        luck = start.random();
    }

    static Harness<Integer, Integer> harness(Starter<Integer, Integer> starter) {
        return Harness.of("auction", starter)
                .flag(TURNS)
                .text(TEXT)
                .thinkTime(Duration.ofMinutes(1))
                .bot("bold", () -> turn -> 9)
                .bot("shy", () -> turn -> 1)
                .seededBot("dice", seed -> {
                    Random random = new Random(seed);
                    return turn -> random.nextInt(10);
                });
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
            passes += bids.get(seat).isEmpty() ? 1 : 0;
        }
        turn++;
    }

    @Override
    public long score(int team) {
        return points[team];
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("passes", passes);
    }
}
