package dev.hexpulse.simulator.tournament;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Hashes of class files, found by following each class to those that it names. */
final class CodeHash {
    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)/.*");
    private static final Pattern SDK =
            Pattern.compile("dev/hexpulse/(hexgrid|pathfinding|protocol|client|simulator|cli)/.*");

    /** The parts of the SDK that have no say in how a round goes. */
    private static final Pattern BYSTANDERS = Pattern.compile(
            "dev/hexpulse/(cli|\\w+/internal|client/(transport|api|loop|files)|simulator/(server|tournament))/.*");

    private static final int MAX_CLASSES = 5_000;
    private static final int HEX_DIGITS = 16;

    /** A loaded class never changes, and its libraries can lead to thousands of others. */
    private static final ClassValue<String> OWN_CODE = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return hash(
                    type,
                    name -> !JDK.matcher(name).matches() && !SDK.matcher(name).matches());
        }
    };

    private static final ClassValue<String> SDK_CODE = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return hash(
                    type,
                    name -> SDK.matcher(name).matches()
                            && !BYSTANDERS.matcher(name).matches());
        }
    };

    private CodeHash() {}

    /** Hashes a class and all that it leads to, the JDK and the SDK aside. */
    static String ofOwnCode(Class<?> type) {
        return OWN_CODE.get(type);
    }

    /** Hashes a class of the SDK, and all of the SDK that it plays by. */
    static String ofSdk(Class<?> type) {
        return SDK_CODE.get(type);
    }

    static boolean isOfTheSdk(Class<?> type) {
        return SDK.matcher(type.getName().replace('.', '/')).matches();
    }

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest()).substring(0, HEX_DIGITS);
    }

    private static String hash(Class<?> type, Predicate<String> follows) {
        // A lambda has no class file, but its code is in that of its host.
        Class<?> root = type.isHidden() ? type.getNestHost() : type;
        ClassLoader loader = Objects.requireNonNullElse(root.getClassLoader(), ClassLoader.getSystemClassLoader());
        List<String> names = new ArrayList<>(List.of(root.getName().replace('.', '/')));
        Set<String> listed = new HashSet<>(names);
        MessageDigest digest = digest();
        for (int i = 0; i < Math.min(names.size(), MAX_CLASSES); i++) {
            digest.update(names.get(i).getBytes(StandardCharsets.UTF_8));
            try (InputStream in = loader.getResourceAsStream(names.get(i) + ".class")) {
                if (in != null) {
                    byte[] code = in.readAllBytes();
                    digest.update(code);
                    classesNamedIn(code).stream()
                            .filter(name -> follows.test(name) && listed.add(name))
                            .forEach(names::add);
                }
            } catch (IOException e) {
                throw new IllegalStateException("the code of " + root.getName() + " cannot be read", e);
            }
        }
        return text(digest);
    }

    /** Walks the constant pool, whose entries are told apart by the tags of the JVM specification, section 4.4. */
    private static List<String> classesNamedIn(byte[] code) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classes = new ArrayList<>();
        int entry = 1;
        while (entry < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[entry] = in.readUTF();
                case 7 -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> in.skipNBytes(8);
                default -> in.skipNBytes(4);
            }
            // A long or a double takes two entries.
            entry += tag == 5 || tag == 6 ? 2 : 1;
        }
        return classes.stream()
                .map(index -> texts[index])
                .filter(name -> !name.startsWith("["))
                .toList();
    }
}
