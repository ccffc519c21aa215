/** A small tactics game of archers under fog. Start at {@code Battle}. */
@NullMarked
package dev.hexpulse.examples.skirmish;

import org.jspecify.annotations.NullMarked;
