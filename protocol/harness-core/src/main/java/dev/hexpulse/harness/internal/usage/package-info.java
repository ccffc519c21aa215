/** The exception for a setting that cannot work. */
@NullMarked
package dev.hexpulse.harness.internal.usage;

import org.jspecify.annotations.NullMarked;
