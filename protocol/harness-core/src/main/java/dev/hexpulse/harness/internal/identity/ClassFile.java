package dev.hexpulse.harness.internal.identity;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A class file, as far as the names in it go. The tags of its constants are those of the JVM specification, 4.4. */
public final class ClassFile {
    private static final int TEXT = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int HEADER_BYTES = 8;
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<>():\\[]+)(?=[;<])");

    /** One entry of the constant pool, and where its bytes lie. */
    private record Constant(int tag, int start, int end) {}

    private final byte[] code;
    private final List<Constant> constants = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final int poolEnd;

    /** Reads the constant pool, and fails if that is cut short. */
    public ClassFile(byte[] code) throws IOException {
        this.code = code;
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        in.skipNBytes(HEADER_BYTES);
        int count = in.readUnsignedShort();
        add(0, 0, 0, "");
        while (constants.size() < count) {
            int start = code.length - in.available();
            int tag = in.readUnsignedByte();
            String text = "";
            switch (tag) {
                case TEXT -> text = in.readUTF();
                case CLASS, STRING, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> in.skipNBytes(8);
                default -> in.skipNBytes(4);
            }
            add(tag, start, code.length - in.available(), text);
            // A long or a double takes two entries.
            if (tag == 5 || tag == 6) {
                add(0, 0, 0, "");
            }
        }
        poolEnd = code.length - in.available();
    }

    private void add(int tag, int start, int end, String text) {
        constants.add(new Constant(tag, start, end));
        texts.add(text);
    }

    private int shortAt(int offset) {
        return (code[offset] & 0xFF) << 8 | (code[offset + 1] & 0xFF);
    }

    private String textOf(Constant reference) {
        return texts.get(shortAt(reference.start() + 1));
    }

    /** Returns the classes that its code uses, with slashes in their names, in the order of the pool. */
    public List<String> classes() {
        return constants.stream()
                .filter(constant -> constant.tag() == CLASS)
                .map(this::textOf)
                .filter(name -> !name.startsWith("["))
                .toList();
    }

    /** Like {@link #classes}, and also those that only stand in signatures. */
    public Stream<String> mentions() {
        return Stream.concat(
                classes().stream(),
                texts.stream()
                        .flatMap(text -> IN_DESCRIPTOR.matcher(text).results())
                        .map(match -> match.group(1)));
    }

    /** Returns the superclass and the interfaces. */
    public List<String> supertypes() {
        IntStream interfaces = IntStream.range(0, shortAt(poolEnd + 6)).map(i -> poolEnd + 8 + 2 * i);
        return IntStream.concat(IntStream.of(poolEnd + 4), interfaces)
                .mapToObj(at -> textOf(constants.get(shortAt(at))))
                .toList();
    }

    /**
     * Returns the file with other names for classes. A class's own entry gets a new text, since a string can share the
     * old.
     */
    public byte[] renamed(UnaryOperator<String> rename) throws IOException {
        ByteArrayOutputStream pool = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(pool);
        List<String> added = new ArrayList<>();
        for (int i = 0; i < constants.size(); i++) {
            Constant constant = constants.get(i);
            if (constant.tag() == TEXT) {
                out.writeByte(TEXT);
                out.writeUTF(IN_DESCRIPTOR
                        .matcher(texts.get(i))
                        .replaceAll(match -> Matcher.quoteReplacement("L" + rename.apply(match.group(1)))));
            } else if (constant.tag() == CLASS
                    && !rename.apply(textOf(constant)).equals(textOf(constant))) {
                out.writeByte(CLASS);
                out.writeShort(constants.size() + added.size());
                added.add(rename.apply(textOf(constant)));
            } else {
                out.write(code, constant.start(), constant.end() - constant.start());
            }
        }
        for (String name : added) {
            out.writeByte(TEXT);
            out.writeUTF(name);
        }
        return ByteBuffer.allocate(HEADER_BYTES + 2 + pool.size() + code.length - poolEnd)
                .put(code, 0, HEADER_BYTES)
                .putShort((short) (constants.size() + added.size()))
                .put(pool.toByteArray())
                .put(code, poolEnd, code.length - poolEnd)
                .array();
    }
}
