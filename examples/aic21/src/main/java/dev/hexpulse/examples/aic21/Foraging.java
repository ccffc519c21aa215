package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Workers pick up resources from the cells that they stand on, and deliver them at their base. */
final class Foraging {
    static final int FULL_LOAD = 10;

    /** Decides who takes first from a pile. */
    @FunctionalInterface
    interface PickupOrder {
        List<Ant> order(Square cell, List<Ant> takers);
    }

    private Foraging() {}

    static void forage(World world, PickupOrder pickupOrder) {
        Map<Square, List<Ant>> antsByCell = world.antsByCell();
        for (Square cell : List.copyOf(world.board.piles.keySet())) {
            Pile pile = Objects.requireNonNull(world.board.piles.get(cell));
            List<Ant> takers = antsByCell.getOrDefault(cell, List.of()).stream()
                    .filter(ant -> ant.type == AntType.WORKER
                            && (ant.load.kind() == Resource.NONE
                                    || (ant.load.kind() == pile.kind() && ant.load.amount() < FULL_LOAD)))
                    .toList();
            if (!takers.isEmpty()) {
                int left = share(pile, pickupOrder.order(cell, takers));
                world.board.piles.compute(cell, (same, old) -> left == 0 ? null : new Pile(pile.kind(), left));
            }
        }
        for (Ant ant : world.ants) {
            Colony colony = world.colonies.get(ant.team);
            if (ant.position.equals(colony.base)) {
                colony.bread += ant.load.kind() == Resource.BREAD ? ant.load.amount() : 0;
                colony.grass += ant.load.kind() == Resource.GRASS ? ant.load.amount() : 0;
                ant.load = Pile.NOTHING;
            }
        }
    }

    private static int share(Pile pile, List<Ant> takers) {
        int left = pile.amount();
        for (Ant ant : takers) {
            int taken = Math.min(left, FULL_LOAD - ant.load.amount());
            ant.load = taken == 0 ? ant.load : new Pile(pile.kind(), ant.load.amount() + taken);
            left -= taken;
        }
        return left;
    }
}
