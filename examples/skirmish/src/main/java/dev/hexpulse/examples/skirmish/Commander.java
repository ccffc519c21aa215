package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/** A bot. */
@FunctionalInterface
interface Commander {
    /** Returns the hexes that each archer should enter, in order. One that is left out stays. */
    Map<Archer, List<Hex>> orders(View view);
}
