/**
 * Reads a contest's JSON into Java records, and reads its files in any common encoding.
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
