/** Search over a game's moves. */
@NullMarked
package dev.hexpulse.gametree;

import org.jspecify.annotations.NullMarked;
