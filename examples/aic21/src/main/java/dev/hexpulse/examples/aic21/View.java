package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.List;

/** What an ant sees on each turn after its first. It includes neither the turn number nor the ant's id. */
record View(
        int currentX,
        int currentY,
        int health,
        Resource currentResourceType,
        int currentResourceValue,
        List<Cell> aroundCells,
        List<Chat> chatBox,
        List<Attack> attacks) {
    Square position() {
        return new Square(currentX, currentY);
    }

    record Cell(int cellX, int cellY, Ground cellType, Resource resourceType, int resourceValue, List<Ant> ants) {
        Square position() {
            return new Square(cellX, cellY);
        }
    }

    record Ant(Side antTeam, AntType antType) {}

    record Chat(String text, int turn) {}

    record Attack(int attackerRow, int attackerCol, int defenderRow, int defenderCol, boolean isAttackerEnemy) {
        Square attacker() {
            return new Square(attackerCol, attackerRow);
        }

        Square defender() {
            return new Square(defenderCol, defenderRow);
        }
    }
}
