/** Step 4: prints the bundle, and verifies that it means the same as its sources. */
@NullMarked
package dev.hexpulse.bundler.internal.output;

import org.jspecify.annotations.NullMarked;
