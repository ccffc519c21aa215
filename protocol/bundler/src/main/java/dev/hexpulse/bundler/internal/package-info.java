/** Reads sources, lets the JDK's compiler resolve them, keeps what is used, and prints that as one file. */
@NullMarked
package dev.hexpulse.bundler.internal;

import org.jspecify.annotations.NullMarked;
