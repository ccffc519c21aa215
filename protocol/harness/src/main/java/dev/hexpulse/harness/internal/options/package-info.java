/** The flags that several commands share, and what they mean for a game and its bots. */
@NullMarked
package dev.hexpulse.harness.internal.options;

import org.jspecify.annotations.NullMarked;
