package dev.hexpulse.examples.snake3d;

import static java.util.Objects.requireNonNull;

import dev.hexpulse.pathfinding.Voxel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The food on the map, and what it is worth. */
final class FoodSupply {
    enum Kind {
        PLAIN,
        GOLDEN,
        SUSPICIOUS
    }

    /** One mandarin. {@code level} is the level when it appeared, and {@code factor} multiplies its price. */
    private record Fruit(Kind kind, int level, int factor) {}

    private static final List<Integer> SUSPICIOUS_FACTORS = List.of(-5, -4, -3, -2, 2, 3, 4, 5);
    private static final int GOLDEN_PERCENT = 2;
    private static final int SUSPICIOUS_PERCENT = 10;

    private final Map<Voxel, Fruit> fruits = new LinkedHashMap<>();
    private final Voxel size;
    private final Random random;

    FoodSupply(Voxel size, Random random) {
        this.size = size;
        this.random = random;
    }

    /** Returns the price of plain food. The rules give only a table; this formula reproduces every entry of it. */
    static int price(Voxel size, Voxel cell, int level) {
        double fromCentre = length(2 * cell.x() - size.x(), 2 * cell.y() - size.y(), 2 * cell.z() - size.z());
        double closeness = 1 + 10 * (1 - fromCentre / length(size.x(), size.y(), size.z()));
        return Math.max(1, (int) (level * closeness * closeness * 2 / 5));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    void place(Voxel cell, int level, boolean mayBeGolden) {
        fruits.put(
                cell,
                mayBeGolden && random.nextInt(100) < GOLDEN_PERCENT
                        ? new Fruit(Kind.GOLDEN, level, 10)
                        : random.nextInt(100) < SUSPICIOUS_PERCENT
                                ? new Fruit(
                                        Kind.SUSPICIOUS,
                                        level,
                                        SUSPICIOUS_FACTORS.get(random.nextInt(SUSPICIOUS_FACTORS.size())))
                                : new Fruit(Kind.PLAIN, level, 1));
    }

    Set<Voxel> cells() {
        return fruits.keySet();
    }

    boolean is(Voxel cell, Kind kind) {
        return requireNonNull(fruits.get(cell)).kind() == kind;
    }

    /**
     * Returns the points for eating the food on a cell. Plain food keeps its first price; other food uses the current
     * level.
     */
    int points(Voxel cell, int level) {
        Fruit fruit = requireNonNull(fruits.get(cell));
        return fruit.factor() * price(size, cell, fruit.kind() == Kind.PLAIN ? fruit.level() : level);
    }
}
