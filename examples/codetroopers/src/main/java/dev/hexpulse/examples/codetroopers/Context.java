package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.function.DoublePredicate;

/**
 * What the server sends when it asks for a trooper's next action. It sends the game's constants and the squad size only
 * once, before the first request.
 */
record Context(GameConstants game, int squadSize, Trooper self, World world) {
    /** Returns the action points that an action costs. */
    int cost(Move.Action action) {
        return switch (action) {
            case END_TURN -> self.actionPoints();
            case MOVE -> game.moveCost().in(self.stance());
            case SHOOT -> self.shootCost();
            case RAISE_STANCE, LOWER_STANCE -> game.stanceChangeCost();
            case THROW_GRENADE -> game.grenade().cost();
            case USE_MEDIKIT -> game.medikit().cost();
            case EAT_FIELD_RATION -> game.ration().cost();
            case HEAL -> game.heal().cost();
            case REQUEST_ENEMY_DISPOSITION -> game.commander().reconCost();
        };
    }

    /** Tells whether a move is legal. One illegal move disqualifies the player. */
    boolean allows(Move move) {
        Square target = move.aimedFrom(self.position());
        Grid<Square> grid = world.terrain().grid;
        DoublePredicate within = range -> grid.contains(target) && Terrain.isWithin(self.position(), target, range);
        return cost(move.action()) <= self.actionPoints()
                && switch (move.action()) {
                    case END_TURN, RAISE_STANCE, LOWER_STANCE -> true;
                    case MOVE -> Terrain.isWithin(self.position(), target, 1);
                    case SHOOT -> within.test(self.shootingRange()) && !target.equals(self.position());
                    case THROW_GRENADE ->
                        self.items().contains(Item.GRENADE)
                                && within.test(game.grenade().range());
                    case USE_MEDIKIT -> self.items().contains(Item.MEDIKIT) && within.test(1);
                    case EAT_FIELD_RATION -> self.items().contains(Item.FIELD_RATION);
                    case HEAL -> self.role() == Role.FIELD_MEDIC && within.test(1);
                    case REQUEST_ENEMY_DISPOSITION -> self.role() == Role.COMMANDER;
                };
    }
}
