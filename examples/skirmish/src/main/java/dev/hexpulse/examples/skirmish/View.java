package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/** What one side sees at the start of its turn. Everyone hears who has fallen. */
record View(int turn, Map<Hex, Ground> ground, List<Archer> own, List<Archer> enemies, List<Integer> fallen) {}
