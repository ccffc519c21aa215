/** How a command speaks to its user, and how its process ends. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.terminal;

import org.jspecify.annotations.NullMarked;
