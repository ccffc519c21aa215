/** Gives each cell of a grid an integer index, and stores which indices are neighbours. */
@NullMarked
package dev.hexpulse.pathfinding.internal.cells;

import org.jspecify.annotations.NullMarked;
