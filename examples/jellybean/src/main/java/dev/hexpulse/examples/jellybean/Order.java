package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The reply. The bomb is placed after the move. A stride of 0 means full speed, and any other must be less than that.
 */
record Order(
        Direction direction, @JsonProperty("is_place_bomb") boolean placesBomb, int stride) {
    static final Order IDLE = new Order(Direction.NONE, false, 0);
}
