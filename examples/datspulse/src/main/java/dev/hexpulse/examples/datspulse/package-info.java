/** Example bots for DatsPulse, written against the public API alone. */
@NullMarked
package dev.hexpulse.examples.datspulse;

import org.jspecify.annotations.NullMarked;
