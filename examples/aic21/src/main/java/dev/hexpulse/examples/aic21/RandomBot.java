package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The bot {@code random}, which makes random legal moves. */
record RandomBot(Briefing briefing, Random random) implements Strategy<View, Answer> {
    @Override
    public Answer act(View view) {
        List<Direction> open = Stream.of(Direction.values())
                .filter(direction -> view.aroundCells().stream()
                        .noneMatch(cell -> cell.cellType() == Ground.WALL
                                && briefing.direction(view.position(), cell.position()) == direction
                                && direction != Direction.STAY))
                .toList();
        return Answer.of(open.get(random.nextInt(open.size())), Optional.empty());
    }
}
