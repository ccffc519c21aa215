package dev.hexpulse.harness.internal.identity;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The names of the classes that a class file refers to, with slashes. The format is in the Java Virtual Machine
 * Specification, sections 4.1 and 4.4.
 *
 * @param classes the classes that its code uses, without arrays, in the order of the constant pool
 * @param supertypes the superclass and the interfaces
 */
public record ClassFile(List<String> classes, List<String> supertypes) {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int METHOD_HANDLE = 15;
    private static final int METHOD_TYPE = 16;
    private static final int MODULE = 19;
    private static final int PACKAGE = 20;

    /** Reads the start of a class file, and throws if that is cut short. */
    public static ClassFile read(byte[] code) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        in.skipNBytes(8); // The magic number and the version.
        String[] texts = new String[in.readUnsignedShort()];
        Map<Integer, Integer> textOfClass = new LinkedHashMap<>();
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts[index] = in.readUTF();
                case CLASS -> textOfClass.put(index, in.readUnsignedShort());
                case STRING, METHOD_TYPE, MODULE, PACKAGE -> in.skipNBytes(2);
                case METHOD_HANDLE -> in.skipNBytes(3);
                case LONG, DOUBLE -> in.skipNBytes(8);
                default -> in.skipNBytes(4);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        in.skipNBytes(4); // The access flags and the class itself.
        List<Integer> parents = new ArrayList<>(List.of(in.readUnsignedShort()));
        for (int interfaces = in.readUnsignedShort(); interfaces > 0; interfaces--) {
            parents.add(in.readUnsignedShort());
        }
        return new ClassFile(
                textOfClass.values().stream()
                        .map(text -> texts[text])
                        .filter(name -> !name.startsWith("["))
                        .toList(),
                parents.stream()
                        .filter(textOfClass::containsKey)
                        .map(parent -> texts[textOfClass.getOrDefault(parent, 0)])
                        .toList());
    }
}
