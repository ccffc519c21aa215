package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The bot's reply. The bomb is placed after the move. The stride is the number of pixels to move: 0 means full speed,
 * and any other value must be below the bean's speed.
 */
record Order(
        Direction direction, @JsonProperty("is_place_bomb") boolean placesBomb, int stride) {
    static final Order IDLE = new Order(Direction.NONE, false, 0);
}
