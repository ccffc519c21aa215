/** Plays on referees with cg-brutaltester's old protocol. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.oldreferee;

import org.jspecify.annotations.NullMarked;
