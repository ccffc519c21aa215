package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** How large the patches of dirt, acid and rock are, and what percentage of the map each kind covers. */
record Patches(int smallest, int largest, int dirtPercent, int acidPercent, int rockPercent) {
    /** Bounds the search for room on a map that is nearly all clearings. */
    private static final int TRIES_PER_HEX = 4;

    void paint(Draft draft, Random random) {
        paint(draft, TileKind.ROCK, rockPercent, random);
        paint(draft, TileKind.ACID, acidPercent, random);
        paint(draft, TileKind.DIRT, dirtPercent, random);
    }

    private void paint(Draft draft, TileKind kind, int percent, Random random) {
        List<Hex> hexes = draft.hexes();
        int left = (int) ((long) hexes.size() * percent / 100);
        for (int tries = TRIES_PER_HEX * hexes.size(); left > 0 && tries > 0; tries--) {
            int size = Math.min(left, smallest + random.nextInt(largest - smallest + 1));
            List<Hex> patch = grow(draft, kind, hexes.get(random.nextInt(hexes.size())), size, random);
            if (patch.size() >= Math.min(size, smallest)) {
                patch.forEach(hex -> draft.paint(hex, kind));
                left -= patch.size();
            }
        }
    }

    /** A patch never touches another of its kind, or the two would count as one of twice the size. */
    private static List<Hex> grow(Draft draft, TileKind kind, Hex seed, int size, Random random) {
        List<Hex> patch = new ArrayList<>();
        List<Hex> rim = new ArrayList<>(List.of(seed));
        while (patch.size() < size && !rim.isEmpty()) {
            Hex hex = rim.remove(random.nextInt(rim.size()));
            if (draft.isBlank(hex) && !patch.contains(hex) && !draft.touches(hex, kind)) {
                patch.add(hex);
                rim.addAll(hex.neighbors());
            }
        }
        return patch;
    }
}
