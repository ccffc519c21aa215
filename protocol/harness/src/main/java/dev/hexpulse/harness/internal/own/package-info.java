/** The commands of a user's own game. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.own;

import org.jspecify.annotations.NullMarked;
