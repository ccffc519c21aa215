package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The piles that ants can collect, in reading order. The list is updated only where piles change. */
final class CollectableFood {
    private static final Comparator<Located> BY_POSITION = Comparator.comparing(Located::position);

    private final List<Food> piles = new ArrayList<>();
    private List<Food> snapshot = List.of();

    /** Updates the hexes that may have changed. {@code pileAt} gives the pile that can now be collected on each. */
    void update(Iterable<Hex> hexes, Function<Hex, Optional<Food>> pileAt) {
        boolean changed = false;
        for (Hex hex : hexes) {
            int found = Collections.<Located>binarySearch(piles, () -> hex, BY_POSITION);
            boolean had = found >= 0;
            int index = had ? found : -found - 1;
            Optional<Food> pile = pileAt.apply(hex);
            if (had) {
                piles.remove(index);
            }
            pile.ifPresent(food -> piles.add(index, food));
            changed |= had || pile.isPresent();
        }
        snapshot = changed ? List.copyOf(piles) : snapshot;
    }

    List<Food> list() {
        return snapshot;
    }
}
