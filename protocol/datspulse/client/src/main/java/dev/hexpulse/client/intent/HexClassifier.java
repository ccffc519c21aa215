package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which hexes are good to stand on, and which an ant must leave. */
record HexClassifier(World world) {
    /** No ant waits within this distance of the spot, where ants are born and come to deliver. */
    private static final int CLEAR_RADIUS = 2;

    /** Selects every third hex. No two of them are adjacent, so ants that wait there cannot form a wall. */
    static boolean isBetweenLanes(Hex hex) {
        return (hex.q() - hex.r()) % 3 == 0;
    }

    boolean isWaitingPlace(Hex hex) {
        return isBetweenLanes(hex) && hex.distanceTo(world.spot()) > CLEAR_RADIUS && isGoodToStandOn(hex);
    }

    boolean isAcid(Hex hex) {
        return isAcid(world.tileAt(hex).orElse(null));
    }

    boolean isAcid(@Nullable Tile tile) {
        return tile != null && tile.kind() == TileKind.ACID && world.rules().acidDamage() > 0;
    }

    int acidOn(List<Hex> path) {
        int count = 0;
        for (Hex hex : path) {
            count += isAcid(hex) ? 1 : 0;
        }
        return count;
    }

    boolean isGoodToStandOn(Hex hex) {
        Tile tile = world.tileAt(hex).orElse(null);
        return tile != null
                && !isAcid(tile)
                && !world.home().contains(hex)
                && !world.anthillZones().contains(hex);
    }

    /** Tells whether an ant that stays on the hex loses health or prevents a birth. */
    boolean mustBeLeft(Hex hex) {
        return isAcid(hex) || (hex.equals(world.spot()) && expectsBirths());
    }

    /** Tells whether an ant on the spot could prevent a birth. */
    boolean expectsBirths() {
        return world.ants().size() < world.rules().maxAnts()
                && world.turn() != world.rules().turns();
    }
}
