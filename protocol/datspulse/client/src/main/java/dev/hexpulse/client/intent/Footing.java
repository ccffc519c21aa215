package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which hexes are good or bad to stand on. */
record Footing(World world) {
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

    /** Tells whether a turn spent on a hex costs health or a birth. */
    boolean mustBeLeft(Hex hex) {
        return isAcid(hex) || (hex.equals(world.spot()) && expectsBirths());
    }

    /** Tells whether an ant on the spot would cost the team a birth. */
    boolean expectsBirths() {
        return world.ants().size() < world.rules().maxAnts()
                && world.turn() != world.rules().turns();
    }
}
