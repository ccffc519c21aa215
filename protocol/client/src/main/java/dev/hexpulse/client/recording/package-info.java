/**
 * Replies that were saved to a file.
 *
 * <pre>{@code
 * try (SavedReplies replies = SavedReplies.open(file)) {
 *     for (Optional<Arena> next = replies.next(); next.isPresent(); next = replies.next()) {
 *         System.out.println(next.get().score());
 *     }
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.recording;

import org.jspecify.annotations.NullMarked;
