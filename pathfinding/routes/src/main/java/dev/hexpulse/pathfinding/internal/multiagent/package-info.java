/** Multi-agent pathfinding: plans collision-free paths, several turns ahead, for units that can block each other. */
@NullMarked
package dev.hexpulse.pathfinding.internal.multiagent;

import org.jspecify.annotations.NullMarked;
