/** The pages: the viewer, as a file or live, and a tournament's report. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.viewer;

import org.jspecify.annotations.NullMarked;
