/** What runs inside a referee's JVM, with nothing but the JDK. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.codingame.worker;

import org.jspecify.annotations.NullMarked;
