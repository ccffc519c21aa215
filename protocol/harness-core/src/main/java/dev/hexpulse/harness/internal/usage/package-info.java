/** What messages for the user share: the exception for a wrong setting, and the wording of numbers. */
@NullMarked
package dev.hexpulse.harness.internal.usage;

import org.jspecify.annotations.NullMarked;
