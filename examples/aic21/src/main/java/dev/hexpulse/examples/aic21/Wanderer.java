package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** An ant that makes random legal moves. */
record Wanderer(Briefing briefing, Random dice) implements Strategy<View, Answer> {
    @Override
    public Answer act(View view) {
        List<Direction> open = Stream.of(Direction.values())
                .filter(way -> view.aroundCells().stream()
                        .noneMatch(cell -> cell.cellType() == Ground.WALL
                                && briefing.way(view.position(), cell.position()) == way
                                && way != Direction.STAY))
                .toList();
        return Answer.of(open.get(dice.nextInt(open.size())), Optional.empty());
    }
}
