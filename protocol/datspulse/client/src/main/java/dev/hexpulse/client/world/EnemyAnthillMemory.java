package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.protocol.Tile;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Remembers the other teams' anthills, and the hexes that they attack. It recomputes their shapes only when a hex near
 * one of them is newly seen.
 */
final class EnemyAnthillMemory {
    private final HexSet hexes = new HexSet();
    private List<Anthill> anthills = List.of();
    private Set<Hex> zones = Set.of();
    private boolean isStale;

    boolean contains(Hex hex) {
        return hexes.contains(hex);
    }

    /** Records a hex that has come into sight. */
    void note(Hex hex, boolean isEnemyAnthill) {
        isStale |= isEnemyAnthill && hexes.add(hex);
        for (int i = 0; i < anthills.size() && !isStale; i++) {
            isStale = anthills.get(i).hexes().get(0).distanceTo(hex) <= 2;
        }
    }

    void update(MapMemory<Hex, Tile> terrain, int range, ToIntFunction<Hex> nectarAt) {
        List<Anthill> shapes = anthills;
        if (isStale) {
            shapes = Regions.connected(hexes).stream()
                    .map(seen -> Anthill.of(seen, terrain))
                    .toList();
            zones = Collections.unmodifiableSet(HexSet.copyOf(shapes.stream()
                    .flatMap(anthill -> anthill.hexesWithin(range))
                    .toList()));
            isStale = false;
        }
        anthills = shapes.stream().map(anthill -> anthill.withNectar(nectarAt)).toList();
    }

    List<Anthill> list() {
        return anthills;
    }

    Set<Hex> zones() {
        return zones;
    }
}
