/** Numbers the cells of a grid, and says which numbers touch. */
@NullMarked
package dev.hexpulse.pathfinding.internal.cells;

import org.jspecify.annotations.NullMarked;
