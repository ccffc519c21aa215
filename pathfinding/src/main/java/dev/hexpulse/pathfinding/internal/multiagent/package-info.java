/** Plans, some turns ahead, for units that can block each other. */
@NullMarked
package dev.hexpulse.pathfinding.internal.multiagent;

import org.jspecify.annotations.NullMarked;
