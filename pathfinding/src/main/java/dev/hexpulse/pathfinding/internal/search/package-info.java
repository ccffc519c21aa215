/** The search for a cheapest route, without regard to turns. */
@NullMarked
package dev.hexpulse.pathfinding.internal.search;

import org.jspecify.annotations.NullMarked;
