/** A small tactics game on hexgrid and pathfinding alone. Start at {@code Battle}. */
@NullMarked
package dev.hexpulse.examples.skirmish;

import org.jspecify.annotations.NullMarked;
