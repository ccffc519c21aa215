package dev.hexpulse.examples.jellybean;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One character as the referee keeps it. */
final class Bean {
    static final int STUN_TICKS = 30;
    static final int SHIELD_TICKS = 30;

    final int id;
    final Team team;
    Square position;
    Direction direction = Direction.NONE;
    int packs = 1;
    int potions = 1;
    int boots;
    int stunEndsAt = -SHIELD_TICKS;
    int stuns;
    int illegal;

    Bean(int id, Square cell) {
        this.id = id;
        team = id % 2 == 1 ? Team.RED : Team.BLUE;
        position = Pixels.centre(cell);
    }

    boolean isStunned(int tick) {
        return tick < stunEndsAt;
    }

    /** Tells whether blasts cannot hurt it. That is also true while it is stunned. */
    boolean isShielded(int tick) {
        return tick < stunEndsAt + SHIELD_TICKS;
    }

    void stun(int tick) {
        stunEndsAt = tick + STUN_TICKS;
        packs = 1;
        potions = 1;
        boots = 0;
    }

    void take(Frame.ItemType item) {
        switch (item) {
            case BOMB_PACK -> packs = Math.min(5, packs + 1);
            case POTION -> potions = Math.min(5, potions + 1);
            case BOOTS -> boots = Math.min(3, boots + 1);
            case UNKNOWN -> throw new IllegalArgumentException("the referee drops no such item");
        }
    }

    Frame.Player at(int tick) {
        List<Frame.Extra> extras = Stream.of(Frame.Effect.INVULNERABLE, Frame.Effect.THROUGH_BOMBS)
                .filter(effect -> isShielded(tick) && !isStunned(tick))
                .map(effect -> new Frame.Extra(effect, stunEndsAt + SHIELD_TICKS))
                .toList();
        return new Frame.Player(
                id,
                Optional.of("bean " + id),
                team,
                isStunned(tick) ? Frame.Status.STUNNED : Frame.Status.ACTIVE,
                extras,
                position,
                direction,
                packs,
                potions,
                boots);
    }
}
