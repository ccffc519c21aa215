package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.pathfinding.Square;

/** A move. Up raises y, since the origin is at the bottom. */
enum Direction {
    @JsonProperty("N")
    @JsonEnumDefaultValue
    NONE,
    @JsonProperty("U")
    UP,
    @JsonProperty("D")
    DOWN,
    @JsonProperty("L")
    LEFT,
    @JsonProperty("R")
    RIGHT;

    Square from(Square place, int length) {
        return place.plus(
                switch (this) {
                    case NONE -> new Square(0, 0);
                    case UP -> new Square(0, length);
                    case DOWN -> new Square(0, -length);
                    case LEFT -> new Square(-length, 0);
                    case RIGHT -> new Square(length, 0);
                });
    }
}
