package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Workers take from the piles that they stand on, and hand in their loads at home. */
final class Foraging {
    static final int FULL_LOAD = 10;

    /** Decides who takes first from a pile. */
    @FunctionalInterface
    interface Queueing {
        List<Ant> order(Square cell, List<Ant> takers);
    }

    private Foraging() {}

    static void forage(World world, Queueing queueing) {
        Map<Square, List<Ant>> crowds = world.crowds();
        for (Square cell : List.copyOf(world.board.piles.keySet())) {
            Pile pile = Objects.requireNonNull(world.board.piles.get(cell));
            List<Ant> takers = crowds.getOrDefault(cell, List.of()).stream()
                    .filter(ant -> ant.caste == Caste.WORKER
                            && (ant.load.kind() == Resource.NONE
                                    || (ant.load.kind() == pile.kind() && ant.load.amount() < FULL_LOAD)))
                    .toList();
            if (!takers.isEmpty()) {
                int left = share(pile, queueing.order(cell, takers));
                world.board.piles.compute(cell, (same, old) -> left == 0 ? null : new Pile(pile.kind(), left));
            }
        }
        for (Ant ant : world.ants) {
            Nest nest = world.nests.get(ant.team);
            if (ant.position.equals(nest.base)) {
                nest.bread += ant.load.kind() == Resource.BREAD ? ant.load.amount() : 0;
                nest.grass += ant.load.kind() == Resource.GRASS ? ant.load.amount() : 0;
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
