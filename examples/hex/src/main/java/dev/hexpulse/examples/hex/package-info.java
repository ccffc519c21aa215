/** The game of Hex in one class, from which the harness makes the referee, the bots and the page. */
@NullMarked
package dev.hexpulse.examples.hex;

import org.jspecify.annotations.NullMarked;
