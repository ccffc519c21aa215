package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Another team's anthill, as last seen. It is immutable. */
public final class Anthill implements Located {
    private final List<Hex> possibleSpots;
    private final List<Hex> hexes;
    private final int nectar;

    private Anthill(List<Hex> possibleSpots, List<Hex> hexes, int nectar) {
        this.possibleSpots = possibleSpots;
        this.hexes = hexes;
        this.nectar = nectar;
    }

    static Anthill of(Set<Hex> seen, MapMemory<Hex, Tile> terrain) {
        Hex first = seen.iterator().next();
        List<Hex> spots = first.spiral(1).stream()
                .filter(spot -> {
                    List<Hex> shape =
                            List.of(spot, spot.neighbor(Direction.NORTH_EAST), spot.neighbor(Direction.NORTH_WEST));
                    return shape.containsAll(seen)
                            && shape.stream()
                                    .allMatch(hex ->
                                            seen.contains(hex) || terrain.visibility(hex) == Visibility.NEVER_SEEN);
                })
                .toList();
        return new Anthill(spots.isEmpty() ? List.copyOf(seen) : spots, List.copyOf(seen), 0);
    }

    Anthill withNectar(ToIntFunction<Hex> nectarAt) {
        return new Anthill(
                possibleSpots, hexes, hexes.stream().mapToInt(nectarAt).sum());
    }

    /** Returns its main hex, the centre of its attack range. This is a guess while only part of it has been seen. */
    @Override
    public Hex position() {
        return possibleSpots.get(0);
    }

    /** Returns the hexes of it that have been seen, up to three. */
    public List<Hex> hexes() {
        return hexes;
    }

    /** Returns the units of nectar on those hexes when they were last in sight. */
    public int nectar() {
        return nectar;
    }

    boolean touches(Hex other) {
        return hexes.stream().anyMatch(hex -> hex.distanceTo(other) == 1);
    }

    Stream<Hex> hexesWithin(int range) {
        return possibleSpots.stream().flatMap(spot -> spot.disc(range).stream());
    }

    @Override
    public String toString() {
        return "the anthill at " + WireHex.format(position());
    }
}
