package dev.hexpulse.examples.jellybean;

import static java.util.Comparator.comparingInt;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Computes the ticks on which each cell will be on fire, including chain reactions. */
final class Blasts {
    private final Map<Frame.Bomb, Integer> ticks = new LinkedHashMap<>();
    private final Map<Square, Set<Integer>> fires = new HashMap<>();

    Blasts(List<Frame.Bomb> bombs, Function<Square, Ground> ground) {
        List<Frame.Bomb> waiting = new ArrayList<>(bombs);
        bombs.forEach(bomb -> ticks.put(bomb, bomb.explodeAt()));
        while (!waiting.isEmpty()) {
            Frame.Bomb next = Collections.min(waiting, comparingInt(this::tickOf));
            waiting.remove(next);
            List<Square> cross = cross(next.position(), next.range(), ground);
            cross.forEach(
                    cell -> fires.computeIfAbsent(cell, any -> new HashSet<>()).add(tickOf(next)));
            waiting.stream()
                    .filter(bomb -> cross.contains(bomb.position()))
                    .forEach(bomb -> ticks.merge(bomb, tickOf(next), Math::min));
        }
    }

    /**
     * Returns the cells that a bomb's blast reaches. A breakable block is included, and protects the cells behind it.
     */
    static List<Square> cross(Square bomb, int range, Function<Square, Ground> ground) {
        List<Square> cells = new ArrayList<>(List.of(bomb));
        for (Direction arm : List.of(Direction.UP, Direction.DOWN, Direction.LEFT, Direction.RIGHT)) {
            for (int length = 1; length <= range; length++) {
                Ground hit = ground.apply(arm.from(bomb, length));
                if (hit != Ground.PERMANENT) {
                    cells.add(arm.from(bomb, length));
                }
                if (hit.isBlock()) {
                    break;
                }
            }
        }
        return cells;
    }

    int tickOf(Frame.Bomb bomb) {
        return ticks.getOrDefault(bomb, bomb.explodeAt());
    }

    Map<Square, Set<Integer>> fires() {
        return fires;
    }

    boolean isSafe(Square cell) {
        return !fires.containsKey(cell);
    }
}
