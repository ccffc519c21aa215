/** Russian AI Cup 2013: a squad with stances and cover, over a binary protocol. Start at {@code SquadBot}. */
@NullMarked
package dev.hexpulse.examples.codetroopers;

import org.jspecify.annotations.NullMarked;
