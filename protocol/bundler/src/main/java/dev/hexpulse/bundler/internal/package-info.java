/** The command. It runs four steps, each in its own package: source, analysis, naming and output. */
@NullMarked
package dev.hexpulse.bundler.internal;

import org.jspecify.annotations.NullMarked;
