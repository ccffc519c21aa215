/** The film format that the viewer reads: the data of a turn, its encoding, and the check of a file. It is not API. */
@NullMarked
package dev.hexpulse.harness.internal.film;

import org.jspecify.annotations.NullMarked;
