/** Lists and queues of ints, without boxing. */
@NullMarked
package dev.hexpulse.pathfinding.internal.collect;

import org.jspecify.annotations.NullMarked;
