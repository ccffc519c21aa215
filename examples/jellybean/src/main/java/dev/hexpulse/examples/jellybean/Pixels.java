package dev.hexpulse.examples.jellybean;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Converts between pixels and cells. A bean is as large as a cell, and touches every cell that it overlaps. */
final class Pixels {
    static final int CELL = 50;
    private static final int HALF = CELL / 2;

    private Pixels() {}

    static Square centre(Square cell) {
        return new Square(CELL * cell.x() + HALF, CELL * cell.y() + HALF);
    }

    static Square cellAt(Square pixel) {
        return new Square(Math.floorDiv(pixel.x(), CELL), Math.floorDiv(pixel.y(), CELL));
    }

    static List<Square> touched(Square centre) {
        Square low = cellAt(centre.minus(new Square(HALF, HALF)));
        Square high = cellAt(centre.plus(new Square(HALF - 1, HALF - 1)));
        return low.equals(high)
                ? List.of(low)
                : Stream.of(low, new Square(high.x(), low.y()), new Square(low.x(), high.y()), high)
                        .distinct()
                        .toList();
    }

    /**
     * Returns how many pixels a bean moves in one tick from where it stands. An enemy's bomb under it halves its speed.
     */
    static int speed(Frame.Player bean, List<Frame.Bomb> bombs, Function<Square, Ground> ground) {
        List<Square> under = touched(bean.position());
        int speed = speed(bean.agilityBootsCount())
                * (under.stream().anyMatch(cell -> ground.apply(cell) == Ground.FAST) ? 2 : 1);
        speed /= under.stream().anyMatch(cell -> ground.apply(cell) == Ground.SLOW) ? 2 : 1;
        return speed
                / (bombs.stream().anyMatch(bomb -> bomb.team() != bean.team() && under.contains(bomb.position()))
                        ? 2
                        : 1);
    }

    /** Returns how many pixels a bean moves in one tick on plain ground. */
    static int speed(int boots) {
        return 10 + 2 * Math.max(0, Math.min(3, boots));
    }
}
