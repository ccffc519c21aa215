/** {@code hexpulse.jar}, for contests that ship their own referee. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.tool;

import org.jspecify.annotations.NullMarked;
