/** A* for the cheapest route, and its heuristics. It ignores turns. */
@NullMarked
package dev.hexpulse.pathfinding.internal.search;

import org.jspecify.annotations.NullMarked;
