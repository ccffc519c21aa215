package dev.hexpulse.harness.internal.identity;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the classes that a class file uses outside the lambdas that it passes to the harness as bots. In
 * {@code harness.bot("a", () -> Bots::nearest)}, {@code Bots} is thus no part of the game. The format is in the Java
 * Virtual Machine Specification, chapters 4 and 6.
 */
final class BotRegistrations {
    private static final String HARNESS = "dev/hexpulse/harness/";
    private static final Set<String> REGISTERING = Set.of("bot", "seededBot");

    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int METHOD_HANDLE = 15;
    private static final int DYNAMIC = 17;
    private static final int CALL_SITE = 18;

    private static final int LDC = 18;
    private static final int LDC_W = 19;
    private static final int IINC = 132;
    private static final int TABLESWITCH = 170;
    private static final int LOOKUPSWITCH = 171;
    private static final int INVOKEVIRTUAL = 182;
    private static final int INVOKEDYNAMIC = 186;
    private static final int WIDE = 196;

    /** The length of each instruction, by its opcode; 0 if it varies. */
    private static final String LENGTHS = "1".repeat(16) + "23233" + "2".repeat(5) + "1".repeat(28) + "2".repeat(5)
            + "1".repeat(73) + "3" + "1".repeat(20) + "3".repeat(16) + "200" + "1".repeat(6) + "3".repeat(7)
            + "55323113311043355";

    /** The opcodes whose first two bytes of operands are an index into the constant pool. */
    private static final Set<Integer> USES_POOL =
            Set.of(LDC_W, 178, 179, 180, 181, INVOKEVIRTUAL, 183, 184, 185, INVOKEDYNAMIC, 187, 189, 192, 193, 197);

    private final ByteBuffer in;

    /** The position of each constant's tag. */
    private final int[] constants;

    private final Deque<Integer> pending = new ArrayDeque<>();
    private final Map<String, List<Integer>> usedByLambda = new HashMap<>();
    private final List<List<Integer>> bootstraps = new ArrayList<>();
    private boolean registersBots;

    private BotRegistrations(byte[] code) {
        in = ByteBuffer.wrap(code).position(8); // After the magic number and the version.
        constants = new int[in.getChar()];
    }

    /** Like {@link ClassFile#classes}, without those that only the lambdas of bots use. */
    static List<String> otherClassesOf(byte[] code) throws IOException {
        ClassFile file = ClassFile.read(code);
        if (file.classes().stream().noneMatch(name -> name.startsWith(HARNESS))) {
            return file.classes();
        }
        BotRegistrations reader = new BotRegistrations(code);
        reader.read();
        Set<String> used = reader.usedClasses();
        used.addAll(file.supertypes());
        return file.classes().stream()
                .filter(name -> !reader.registersBots || used.contains(name))
                .toList();
    }

    private void read() {
        int index = 1;
        while (index < constants.length) {
            constants[index] = in.position();
            int tag = in.get();
            skip(
                    switch (tag) {
                        case UTF8 -> in.getChar();
                        case CLASS, 8, 16, 19, 20 -> 2; // Also a string, a method type, a module and a package.
                        case METHOD_HANDLE -> 3;
                        case LONG, DOUBLE -> 8;
                        default -> 4;
                    });
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        skip(6); // The access flags, the class and its superclass.
        skip(2 * in.getChar()); // The interfaces.
        readMembers(); // The fields.
        readMembers(); // The methods.
        readAttributes("");
    }

    private void readMembers() {
        for (int members = in.getChar(); members > 0; members--) {
            skip(2);
            String name = text(in.getChar());
            skip(2);
            readAttributes(name);
        }
    }

    private void readAttributes(String member) {
        for (int attributes = in.getChar(); attributes > 0; attributes--) {
            String name = text(in.getChar());
            int end = in.getInt() + in.position();
            if (name.equals("Code")) {
                skip(4);
                int length = in.getInt();
                List<Integer> used = constantsUsed(in.position(), length);
                if (member.startsWith("lambda$")) {
                    usedByLambda
                            .computeIfAbsent(member, key -> new ArrayList<>())
                            .addAll(used);
                } else {
                    pending.addAll(used);
                }
            } else if (name.equals("BootstrapMethods")) {
                for (int methods = in.getChar(); methods > 0; methods--) {
                    List<Integer> used = new ArrayList<>(List.of((int) in.getChar()));
                    for (int arguments = in.getChar(); arguments > 0; arguments--) {
                        used.add((int) in.getChar());
                    }
                    bootstraps.add(used);
                }
            }
            in.position(end);
        }
    }

    /** Leaves out each lambda that the very next instruction registers as a bot. */
    private List<Integer> constantsUsed(int start, int length) {
        List<Integer> used = new ArrayList<>();
        for (int at = start; at < start + length; at = next(start, at)) {
            int opcode = byteAt(at);
            if (opcode == INVOKEDYNAMIC && isRegistration(next(start, at))) {
                registersBots = true;
            } else if (opcode == LDC) {
                used.add(byteAt(at + 1));
            } else if (USES_POOL.contains(opcode)) {
                used.add(shortAt(at + 1));
            }
        }
        return used;
    }

    private int next(int start, int at) {
        // The table of a switch starts at a multiple of four bytes from the start of the method.
        int table = start + ((at - start + 4) & ~3);
        return switch (byteAt(at)) {
            case TABLESWITCH -> table + 12 + 4 * (in.getInt(table + 8) - in.getInt(table + 4) + 1);
            case LOOKUPSWITCH -> table + 8 + 8 * in.getInt(table + 4);
            case WIDE -> at + (byteAt(at + 1) == IINC ? 6 : 4);
            default -> at + LENGTHS.charAt(byteAt(at)) - '0';
        };
    }

    private boolean isRegistration(int at) {
        return byteAt(at) == INVOKEVIRTUAL
                && REGISTERING.contains(memberName(shortAt(at + 1)))
                && text(first(first(shortAt(at + 1)))).startsWith(HARNESS);
    }

    private Set<String> usedClasses() {
        Set<String> classes = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            int constant = pending.remove();
            switch (seen.add(constant) ? byteAt(constants[constant]) : 0) {
                case CLASS -> classes.add(text(first(constant)));
                case FIELD, METHOD, INTERFACE_METHOD -> {
                    pending.add(first(constant));
                    pending.addAll(usedByLambda.getOrDefault(memberName(constant), List.of()));
                }
                case METHOD_HANDLE -> pending.add(shortAt(constants[constant] + 2));
                case DYNAMIC, CALL_SITE -> pending.addAll(bootstraps.get(first(constant)));
                default -> {}
            }
        }
        return classes;
    }

    private String memberName(int constant) {
        return text(first(shortAt(constants[constant] + 3)));
    }

    /** Returns the first two bytes of a constant, which for most kinds are the index of another. */
    private int first(int constant) {
        return shortAt(constants[constant] + 1);
    }

    private String text(int constant) {
        return new String(in.array(), constants[constant] + 3, first(constant), StandardCharsets.UTF_8);
    }

    private int byteAt(int position) {
        return Byte.toUnsignedInt(in.get(position));
    }

    private int shortAt(int position) {
        return in.getChar(position);
    }

    private void skip(int bytes) {
        in.position(in.position() + bytes);
    }
}
