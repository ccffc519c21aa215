package dev.hexpulse.examples.codetroopers;

import java.util.HexFormat;

/** Builds messages from the bytes that the protocol lists, independently of the game's records. */
final class MessageBytes {
    private final Encoder out = new Encoder();

    MessageBytes hex(String digits) {
        out.put(HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
        return this;
    }

    /** The squad size, and the game with the protocol's table of values. */
    MessageBytes opening() {
        hex("03 05000000  05 01");
        out.put(50, 100, 50, 25, 1.0, 2, 2, 4, 6, 2, 5.0, 10, 5, 1, 5, 3)
                .put(0.0, 0.5, 1.0, 0.0, 1.0, 2.0, 1.0, 8, 5.0, 80, 60, 2, 50, 30, 2, 5);
        return this;
    }

    byte[] done() {
        return out.bytes();
    }
}
