package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;

/** Paints random patches of dirt, acid and rock. Each kind has its own patch sizes and percentage of the map. */
record TerrainPatches(Cover dirt, Cover acid, Cover rock) {
    /** Limits the search for free hexes on a map that consists mostly of the clear areas around anthills. */
    private static final int TRIES_PER_HEX = 4;

    /** The settings for one kind of ground. A patch is skipped if it has room for fewer than {@code smallest} hexes. */
    record Cover(int percent, int smallest, ToIntFunction<Random> size) {
        /** All sizes in a range are equally likely. */
        static Cover evenly(int percent, int smallest, int largest) {
            return new Cover(percent, smallest, random -> smallest + random.nextInt(largest - smallest + 1));
        }

        /**
         * Sizes have a geometric distribution: a patch grows by one more hex with a chance of {@code growthPercent},
         * again and again. Single hexes are the most common.
         */
        static Cover geometric(int percent, int growthPercent) {
            return new Cover(percent, 1, random -> {
                int size = 1;
                while (random.nextInt(100) < growthPercent) {
                    size++;
                }
                return size;
            });
        }
    }

    void paint(GameMapBuilder builder, Random random) {
        paint(builder, TileKind.ROCK, rock, random);
        paint(builder, TileKind.ACID, acid, random);
        paint(builder, TileKind.DIRT, dirt, random);
    }

    private static void paint(GameMapBuilder builder, TileKind kind, Cover cover, Random random) {
        List<Hex> hexes = builder.hexes();
        int left = (int) ((long) hexes.size() * cover.percent() / 100);
        for (int tries = TRIES_PER_HEX * hexes.size(); left > 0 && tries > 0; tries--) {
            int size = Math.min(left, cover.size().applyAsInt(random));
            List<Hex> patch = grow(builder, kind, hexes.get(random.nextInt(hexes.size())), size, random);
            if (patch.size() >= Math.min(size, cover.smallest())) {
                patch.forEach(hex -> builder.paint(hex, kind));
                left -= patch.size();
            }
        }
    }

    /**
     * Grows a patch from a hex by adding random neighbours. It never touches another patch of its kind, because the two
     * would merge into a larger one.
     */
    private static List<Hex> grow(GameMapBuilder builder, TileKind kind, Hex seed, int size, Random random) {
        List<Hex> patch = new ArrayList<>();
        List<Hex> candidates = new ArrayList<>(List.of(seed));
        while (patch.size() < size && !candidates.isEmpty()) {
            Hex hex = candidates.remove(random.nextInt(candidates.size()));
            if (builder.isBlank(hex) && !patch.contains(hex) && !builder.touches(hex, kind)) {
                patch.add(hex);
                candidates.addAll(hex.neighbors());
            }
        }
        return patch;
    }
}
