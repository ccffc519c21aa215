/** Times a program in a fresh process on one core, on the inputs of kept rounds. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.cold;

import org.jspecify.annotations.NullMarked;
