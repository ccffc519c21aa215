package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.Optional;

/** One action. If it has a direction, the target is ignored. */
record Move(Action action, Optional<Direction> direction, Square target) {
    static final Square NOWHERE = new Square(-1, -1);

    enum Action {
        END_TURN,
        MOVE,
        SHOOT,
        RAISE_STANCE,
        LOWER_STANCE,
        THROW_GRENADE,
        USE_MEDIKIT,
        EAT_FIELD_RATION,
        HEAL,
        REQUEST_ENEMY_DISPOSITION
    }

    enum Direction {
        OWN_CELL,
        NORTH,
        EAST,
        SOUTH,
        WEST
    }

    static Move of(Action action) {
        return at(action, NOWHERE);
    }

    static Move at(Action action, Square target) {
        return new Move(action, Optional.empty(), target);
    }

    Square aimedFrom(Square trooper) {
        return direction
                .map(side -> trooper.plus(
                        switch (side) {
                            case OWN_CELL -> new Square(0, 0);
                            case NORTH -> new Square(0, -1);
                            case EAST -> new Square(1, 0);
                            case SOUTH -> new Square(0, 1);
                            case WEST -> new Square(-1, 0);
                        }))
                .orElse(target);
    }
}
