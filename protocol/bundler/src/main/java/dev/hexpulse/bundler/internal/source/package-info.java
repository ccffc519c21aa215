/** Step 1: reads the source files, and selects those that the bot needs. */
@NullMarked
package dev.hexpulse.bundler.internal.source;

import org.jspecify.annotations.NullMarked;
