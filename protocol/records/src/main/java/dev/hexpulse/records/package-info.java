/**
 * A contest's JSON as records, and its files however people have saved them.
 *
 * <pre>{@code
 * record State(int currentTurn, List<String> errors, Optional<String> winner) {}
 *
 * State state = RecordJson.SNAKE_CASE.read("{\"current_turn\": 7}", State.class, "the server's reply");
 * }</pre>
 */
@NullMarked
package dev.hexpulse.records;

import org.jspecify.annotations.NullMarked;
