/**
 * Writes recordings, and reads recordings, saved replies and rules files.
 *
 * <pre>{@code
 * Path file = Path.of("replies.jsonl");
 * try (SavedReplies replies = SavedReplies.open(file)) {
 *     for (Optional<Arena> next = replies.next(); next.isPresent(); next = replies.next()) {
 *         System.out.println(next.get().score());
 *     }
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.files;

import org.jspecify.annotations.NullMarked;
