/** DatsPulse as the harness's tournaments take it. It is no part of the API. */
@NullMarked
package dev.hexpulse.simulator.tournament.internal;

import org.jspecify.annotations.NullMarked;
