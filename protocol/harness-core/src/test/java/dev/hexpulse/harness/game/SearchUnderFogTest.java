package dev.hexpulse.harness.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hexpulse.gametree.Budget;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Mcts;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.gametree.Moves;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.memory.UnitMemory;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** This module is the first that has both the fog memory and the searches. */
class SearchUnderFogTest {
    private record Scout(Hex position) {}

    /** The player shoots once at a cell of the row 0, and hits the enemy if it is within one hex of that cell. */
    private static final class Hunt implements GameState<Hunt> {
        Hex enemy = Hex.ORIGIN;
        Hex target;

        @Override
        public int playerToMove() {
            return 0;
        }

        @Override
        public boolean isOver() {
            return target != null;
        }

        @Override
        public void legalMoves(Moves moves) {
            for (int q = -2; q <= 2; q++) {
                moves.add(q);
            }
        }

        @Override
        public void play(int q) {
            target = new Hex(q, 0);
        }

        @Override
        public double result(int player) {
            return target.distanceTo(enemy) <= 1 ? 1 : 0;
        }

        @Override
        public Hunt copy() {
            Hunt copy = new Hunt();
            copy.enemy = enemy;
            copy.target = target;
            return copy;
        }
    }

    @Test
    void shootsWhereTheMemoryLeavesTheEnemyMostRoom() {
        UnitMemory<Hex, Scout> enemies = UnitMemory.builder(Topology.hexPlane(), Scout::position, (Scout unit) -> 1)
                .build();
        enemies.update(1, Set.of(Hex.ORIGIN), List.of(new Scout(Hex.ORIGIN)));
        enemies.update(2, Set.of(Hex.ORIGIN), List.of());
        enemies.update(3, Set.of(Hex.ORIGIN), List.of());
        // The ground to the west cannot be entered.
        List<Hex> cells = List.copyOf(enemies.possibleCells(enemies.sightings().get(0), hex -> hex.q() >= 0));
        long hitsOfBestShot = cells.stream()
                .filter(cell -> cell.distanceTo(new Hex(1, 0)) <= 1)
                .count();

        MoveResult result = Mcts.<Hunt>create()
                .withSampler((state, player, random) -> state.enemy = cells.get(random.nextInt(cells.size())))
                .search(new Hunt(), Budget.steps(5_000));

        assertThat(result.move()).isEqualTo(1);
        assertThat(result.moves().get(0).value()).isCloseTo((double) hitsOfBestShot / cells.size(), within(0.03));
    }
}
