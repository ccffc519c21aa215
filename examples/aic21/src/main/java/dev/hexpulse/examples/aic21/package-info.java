/** Sharif AI Challenge 2021: ants on a torus, one process each, that share a tiny chat. Start at {@code AntBot}. */
@NullMarked
package dev.hexpulse.examples.aic21;

import org.jspecify.annotations.NullMarked;
