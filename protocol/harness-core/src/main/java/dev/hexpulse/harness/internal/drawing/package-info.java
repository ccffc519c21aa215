/** Reads the {@code #draw} lines that programs print. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.drawing;

import org.jspecify.annotations.NullMarked;
