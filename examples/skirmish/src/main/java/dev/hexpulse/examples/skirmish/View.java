package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/**
 * What one side sees at the start of its turn. {@code dead} has the ids of all dead archers, even those that died out
 * of sight.
 */
record View(int turn, Map<Hex, Ground> ground, List<Archer> own, List<Archer> enemies, List<Integer> dead) {}
