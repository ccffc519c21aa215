package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The piles that can be collected, in reading order. The list is mended where they change, and not made anew. */
final class Larder {
    private final List<Food> piles = new ArrayList<>();
    private List<Food> snapshot = List.of();

    /** Takes the hexes that may have changed, and what can now be collected on each. */
    void update(Iterable<Hex> hexes, Function<Hex, Optional<Food>> pileAt) {
        boolean changed = false;
        for (Hex hex : hexes) {
            int place = placeOf(hex);
            boolean had = place < piles.size() && piles.get(place).position().equals(hex);
            Optional<Food> pile = pileAt.apply(hex);
            if (had) {
                piles.remove(place);
            }
            pile.ifPresent(food -> piles.add(place, food));
            changed |= had || pile.isPresent();
        }
        snapshot = changed ? List.copyOf(piles) : snapshot;
    }

    private int placeOf(Hex hex) {
        int low = 0;
        for (int high = piles.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (piles.get(middle).position().compareTo(hex) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    List<Food> list() {
        return snapshot;
    }
}
