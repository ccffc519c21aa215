/** Step 2: lets the compiler resolve every name, and finds the code that the main method can reach. */
@NullMarked
package dev.hexpulse.bundler.internal.analysis;

import org.jspecify.annotations.NullMarked;
