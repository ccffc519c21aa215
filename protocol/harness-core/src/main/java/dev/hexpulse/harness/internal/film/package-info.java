/**
 * The files that the viewer shows: collecting a turn, writing its difference, and checking a file. It is no part of the
 * API.
 */
@NullMarked
package dev.hexpulse.harness.internal.film;

import org.jspecify.annotations.NullMarked;
