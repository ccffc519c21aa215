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
import java.util.regex.Pattern;

/**
 * Tells one version of a bot from another: a hash of its class and of every class that this leads to, the JDK and the
 * SDK aside. What a bot is given at run time, such as an argument or a file, is not in it.
 */
final class Fingerprint {
    private static final Pattern NOT_THE_BOTS =
            Pattern.compile("(java|javax|jdk|sun|dev/hexpulse/(hexgrid|pathfinding|protocol|client|simulator|cli))/.*");
    private static final int MAX_CLASSES = 5_000;
    private static final int HEX_DIGITS = 16;

    /** A loaded class never changes, and its libraries can lead to thousands of others. */
    private static final ClassValue<String> KNOWN = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> bot) {
            return hash(bot);
        }
    };

    private Fingerprint() {}

    static String of(Class<?> bot) {
        return KNOWN.get(bot);
    }

    private static String hash(Class<?> bot) {
        // A lambda has no class file, but its code is in that of its host.
        Class<?> root = bot.isHidden() ? bot.getNestHost() : bot;
        ClassLoader loader = Objects.requireNonNullElse(root.getClassLoader(), ClassLoader.getSystemClassLoader());
        List<String> names = new ArrayList<>(List.of(root.getName().replace('.', '/')));
        Set<String> listed = new HashSet<>(names);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (int i = 0; i < Math.min(names.size(), MAX_CLASSES); i++) {
                digest.update(names.get(i).getBytes(StandardCharsets.UTF_8));
                try (InputStream in = loader.getResourceAsStream(names.get(i) + ".class")) {
                    if (in != null) {
                        byte[] code = in.readAllBytes();
                        digest.update(code);
                        classesNamedIn(code).stream()
                                .filter(name -> !NOT_THE_BOTS.matcher(name).matches() && listed.add(name))
                                .forEach(names::add);
                    }
                }
            }
            return HexFormat.of().formatHex(digest.digest()).substring(0, HEX_DIGITS);
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException("the code of " + root.getName() + " cannot be read", e);
        }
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
