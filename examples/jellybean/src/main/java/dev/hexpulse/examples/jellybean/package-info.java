/** Jellybean: bombs and territory for two against two, at ten ticks a second. Start at {@code BeanBot}. */
@NullMarked
package dev.hexpulse.examples.jellybean;

import org.jspecify.annotations.NullMarked;
