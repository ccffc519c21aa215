package dev.hexpulse.client.transport;

import java.io.IOException;

/** A reply arrived, but its body is larger than the limit of 16 MiB, or its compression is damaged. */
public final class UnreadableBodyException extends IOException {
    private static final long serialVersionUID = 1L;

    UnreadableBodyException(String message) {
        super(message);
    }
}
