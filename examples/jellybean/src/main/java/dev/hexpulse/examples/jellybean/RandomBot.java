package dev.hexpulse.examples.jellybean;

import dev.hexpulse.harness.game.Strategy;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The bot {@code random}, which walks and places bombs at random. It seldom changes direction, or it would stay near
 * one spot.
 */
record RandomBot(Random random) implements Strategy<Frame, Order> {
    private static final int TURN_PERCENT = 15;
    private static final int BOMB_PERCENT = 2;

    @Override
    public Order act(Frame frame) {
        Frame.Player me = frame.myPlayer();
        List<Direction> open = Stream.of(Direction.UP, Direction.DOWN, Direction.LEFT, Direction.RIGHT)
                .filter(way -> Pixels.touched(way.from(me.position(), 1)).stream()
                        .noneMatch(cell -> frame.ground(cell).isBlock()))
                .toList();
        if (me.status() == Frame.Status.STUNNED || open.isEmpty()) {
            return Order.IDLE;
        }
        Direction direction = open.contains(me.direction()) && random.nextInt(100) >= TURN_PERCENT
                ? me.direction()
                : open.get(random.nextInt(open.size()));
        return new Order(direction, frame.hasABombLeft() && random.nextInt(100) < BOMB_PERCENT, 0);
    }
}
