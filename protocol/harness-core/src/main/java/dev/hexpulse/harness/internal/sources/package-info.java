/** Finds calls of {@code Knob} in a user's Java sources, and edits them byte by byte. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.sources;

import org.jspecify.annotations.NullMarked;
