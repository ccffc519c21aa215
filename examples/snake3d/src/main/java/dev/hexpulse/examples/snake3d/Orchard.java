package dev.hexpulse.examples.snake3d;

import static java.util.Objects.requireNonNull;

import dev.hexpulse.pathfinding.Voxel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The food on the map, and what it is worth. */
final class Orchard {
    enum Kind {
        PLAIN,
        GOLDEN,
        SUSPICIOUS
    }

    /** The level is that of its birth, and the factor multiplies its price. */
    private record Fruit(Kind kind, int level, int factor) {}

    private static final List<Integer> SUSPICIOUS_FACTORS = List.of(-5, -4, -3, -2, 2, 3, 4, 5);
    private static final int GOLDEN_PERCENT = 2;
    private static final int SUSPICIOUS_PERCENT = 10;

    private final Map<Voxel, Fruit> fruits = new LinkedHashMap<>();
    private final Voxel size;
    private final Random dice;

    Orchard(Voxel size, Random dice) {
        this.size = size;
        this.dice = dice;
    }

    /** The rules give a table and no formula. This one gives every entry of it. */
    static int price(Voxel size, Voxel cell, int level) {
        double fromCentre = length(2 * cell.x() - size.x(), 2 * cell.y() - size.y(), 2 * cell.z() - size.z());
        double closeness = 1 + 10 * (1 - fromCentre / length(size.x(), size.y(), size.z()));
        return Math.max(1, (int) (level * closeness * closeness * 2 / 5));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    void plant(Voxel cell, int level, boolean mayBeGolden) {
        fruits.put(
                cell,
                mayBeGolden && dice.nextInt(100) < GOLDEN_PERCENT
                        ? new Fruit(Kind.GOLDEN, level, 10)
                        : dice.nextInt(100) < SUSPICIOUS_PERCENT
                                ? new Fruit(
                                        Kind.SUSPICIOUS,
                                        level,
                                        SUSPICIOUS_FACTORS.get(dice.nextInt(SUSPICIOUS_FACTORS.size())))
                                : new Fruit(Kind.PLAIN, level, 1));
    }

    Set<Voxel> cells() {
        return fruits.keySet();
    }

    boolean is(Voxel cell, Kind kind) {
        return requireNonNull(fruits.get(cell)).kind() == kind;
    }

    /** Plain food keeps the price of its birth; the others rise with the level. */
    int points(Voxel cell, int level) {
        Fruit fruit = requireNonNull(fruits.get(cell));
        return fruit.factor() * price(size, cell, fruit.kind() == Kind.PLAIN ? fruit.level() : level);
    }
}
