/** The searches in which points and turns matter. */
@NullMarked
package dev.hexpulse.pathfinding.internal.turns;

import org.jspecify.annotations.NullMarked;
