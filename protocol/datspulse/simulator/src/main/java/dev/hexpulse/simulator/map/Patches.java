package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;

/** How large the patches of dirt, acid and rock are, and what percentage of the map each kind covers. */
record Patches(Cover dirt, Cover acid, Cover rock) {
    /** Bounds the search for room on a map that is nearly all clearings. */
    private static final int TRIES_PER_HEX = 4;

    /** One kind of ground. A patch that finds room for fewer hexes than the smallest is left out. */
    record Cover(int percent, int smallest, ToIntFunction<Random> size) {
        /** All sizes in a range are equally likely. */
        static Cover evenly(int percent, int smallest, int largest) {
            return new Cover(percent, smallest, random -> smallest + random.nextInt(largest - smallest + 1));
        }

        /** A patch grows by one more hex so many times in a hundred, so that single hexes are commonest. */
        static Cover tapering(int percent, int growthPercent) {
            return new Cover(percent, 1, random -> {
                int size = 1;
                while (random.nextInt(100) < growthPercent) {
                    size++;
                }
                return size;
            });
        }
    }

    void paint(Draft draft, Random random) {
        paint(draft, TileKind.ROCK, rock, random);
        paint(draft, TileKind.ACID, acid, random);
        paint(draft, TileKind.DIRT, dirt, random);
    }

    private static void paint(Draft draft, TileKind kind, Cover cover, Random random) {
        List<Hex> hexes = draft.hexes();
        int left = (int) ((long) hexes.size() * cover.percent() / 100);
        for (int tries = TRIES_PER_HEX * hexes.size(); left > 0 && tries > 0; tries--) {
            int size = Math.min(left, cover.size().applyAsInt(random));
            List<Hex> patch = grow(draft, kind, hexes.get(random.nextInt(hexes.size())), size, random);
            if (patch.size() >= Math.min(size, cover.smallest())) {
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
