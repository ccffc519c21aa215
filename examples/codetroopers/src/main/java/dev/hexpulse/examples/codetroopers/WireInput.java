package dev.hexpulse.examples.codetroopers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.examples.kit.Connection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The protocol's little-endian values. Every length is checked before anything is made for it. */
final class WireInput {
    private static final int MAX_LENGTH = 65_536;

    @FunctionalInterface
    interface Reader<T> {
        T read() throws IOException;
    }

    private final Connection connection;

    WireInput(Connection connection) {
        this.connection = connection;
    }

    static IOException malformed(String cause) {
        return new IOException("the server's message is malformed: " + cause);
    }

    byte i8() throws IOException {
        return (byte) connection.read();
    }

    boolean bool() throws IOException {
        return i8() != 0;
    }

    int i32() throws IOException {
        return connection.read() | connection.read() << 8 | connection.read() << 16 | connection.read() << 24;
    }

    long i64() throws IOException {
        return Integer.toUnsignedLong(i32()) | (long) i32() << 32;
    }

    double f64() throws IOException {
        return Double.longBitsToDouble(i64());
    }

    /** Reads what an action costs, which a bot divides by. */
    int cost() throws IOException {
        int cost = i32();
        if (cost < 1) {
            throw malformed("an action costs " + cost + " points");
        }
        return cost;
    }

    <E extends Enum<E>> E oneOf(E[] values) throws IOException {
        int number = i8();
        if (number < 0 || number >= values.length) {
            throw malformed(number + " is no " + values[0].getDeclaringClass().getSimpleName());
        }
        return values[number];
    }

    /** Reads "none" as empty. */
    String string() throws IOException {
        byte[] bytes = new byte[length()];
        fill(bytes, 0, bytes.length);
        return new String(bytes, UTF_8);
    }

    /** Reads "none" as empty, and leaves out absent records. */
    <T> List<T> list(Reader<T> fields) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            if (bool()) {
                list.add(fields.read());
            }
        }
        return list;
    }

    <T> T required(String name, Reader<T> fields) throws IOException {
        if (!bool()) {
            throw malformed("its " + name + " is absent");
        }
        return fields.read();
    }

    void fill(byte[] bytes, int from, int count) throws IOException {
        for (int at = from; at < from + count; at++) {
            bytes[at] = i8();
        }
    }

    private int length() throws IOException {
        int length = i32();
        if (length > MAX_LENGTH) {
            throw malformed("a length of " + length + " is past the limit of 65,536");
        }
        return Math.max(0, length);
    }
}
