package dev.hexpulse.examples.codetroopers;

import java.util.HexFormat;

/** Writes messages as the protocol lists them, and not from the game's records. */
final class Bytes {
    private final Encoder out = new Encoder();

    Bytes hex(String digits) {
        out.put(HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
        return this;
    }

    /** The squad size, and the game with the protocol's table of values. */
    Bytes opening() {
        hex("03 05000000  05 01");
        out.put(50, 100, 50, 25, 1.0, 2, 2, 4, 6, 2, 5.0, 10, 5, 1, 5, 3)
                .put(0.0, 0.5, 1.0, 0.0, 1.0, 2.0, 1.0, 8, 5.0, 80, 60, 2, 50, 30, 2, 5);
        return this;
    }

    byte[] done() {
        return out.bytes();
    }
}
