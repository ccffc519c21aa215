package dev.hexpulse.examples.codetroopers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads the protocol's little-endian values. It checks every length before it allocates memory for it. */
final class BinaryReader {
    private static final int MAX_LENGTH = 65_536;

    @FunctionalInterface
    interface Reader<T> {
        T read() throws IOException;
    }

    /** Gives the next bytes of one message. */
    @FunctionalInterface
    interface Source {
        byte[] read(int count) throws IOException;
    }

    private final Source source;

    BinaryReader(Source source) {
        this.source = source;
    }

    static IOException malformed(String cause) {
        return new IOException("the server's message is malformed: " + cause);
    }

    byte i8() throws IOException {
        return bytes(1)[0];
    }

    boolean bool() throws IOException {
        return i8() != 0;
    }

    int i32() throws IOException {
        return littleEndian(Integer.BYTES).getInt();
    }

    long i64() throws IOException {
        return littleEndian(Long.BYTES).getLong();
    }

    double f64() throws IOException {
        return Double.longBitsToDouble(i64());
    }

    /** Reads the cost of an action. It must be positive, since the bot divides by it. */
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
            throw malformed(
                    number + " is not a valid " + values[0].getDeclaringClass().getSimpleName());
        }
        return values[number];
    }

    /** Reads a string. An absent one is returned as empty. */
    String string() throws IOException {
        return new String(bytes(length()), UTF_8);
    }

    /** Reads a list. An absent one is returned as empty, and absent elements are left out. */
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
        System.arraycopy(bytes(count), 0, bytes, from, count);
    }

    private byte[] bytes(int count) throws IOException {
        return source.read(count);
    }

    private ByteBuffer littleEndian(int count) throws IOException {
        return ByteBuffer.wrap(bytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int length() throws IOException {
        int length = i32();
        if (length > MAX_LENGTH) {
            throw malformed("a length of " + length + " is past the limit of 65,536");
        }
        return Math.max(0, length);
    }
}
