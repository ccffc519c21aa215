/** The rounds of a tournament, and the files that keep them. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.results;

import org.jspecify.annotations.NullMarked;
