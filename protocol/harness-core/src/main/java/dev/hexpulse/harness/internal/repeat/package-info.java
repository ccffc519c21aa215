/** Feeds the turns of a transcript to a bot again, and stops a debugger in one of them. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.repeat;

import org.jspecify.annotations.NullMarked;
