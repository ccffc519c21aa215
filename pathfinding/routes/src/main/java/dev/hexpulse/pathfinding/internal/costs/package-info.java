/** What a step costs, what forbids it, and what has changed. */
@NullMarked
package dev.hexpulse.pathfinding.internal.costs;

import org.jspecify.annotations.NullMarked;
