/** How the values of knobs reach a bot or a program. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.knobs;

import org.jspecify.annotations.NullMarked;
