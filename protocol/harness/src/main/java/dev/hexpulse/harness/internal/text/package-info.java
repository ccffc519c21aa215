/** Results and reports, for people and for programs. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.text;

import org.jspecify.annotations.NullMarked;
