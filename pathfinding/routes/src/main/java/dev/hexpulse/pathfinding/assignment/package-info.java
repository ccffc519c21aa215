/**
 * Assigns units to targets at the lowest total cost.
 *
 * <pre>{@code
 * List<Hex> workers = List.of(new Hex(0, 0), new Hex(4, 0));
 * List<Hex> mines = List.of(new Hex(3, 0), new Hex(9, 0));
 * Assignment<Hex, Hex> jobs = Assignment.cheapest(workers, mines, mine -> 1, Hex::distanceTo);
 * Optional<Hex> first = jobs.targetOf(workers.get(0));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.pathfinding.assignment;

import org.jspecify.annotations.NullMarked;
