/** Distance fields, and their repair. */
@NullMarked
package dev.hexpulse.pathfinding.internal.field;

import org.jspecify.annotations.NullMarked;
