package dev.hexpulse.harness.internal.identity;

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
import java.util.stream.Stream;

/** Hashes of class files, found by following each class to those that it names. */
public final class CodeHash {
    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)/.*");
    private static final Pattern SDK =
            Pattern.compile("dev/hexpulse/(hexgrid|pathfinding|json|harness|protocol|client|simulator|cli)/.*");

    /** The parts of the SDK that have no say in how a round goes. */
    private static final Pattern BYSTANDERS =
            Pattern.compile("dev/hexpulse/(cli|json|(client|simulator)/internal|client/(transport|api|loop|files)"
                    + "|simulator/(server|tournament)|harness/internal/(?!match|invocation)\\w+)/.*");

    private static final int MAX_CLASSES = 5_000;
    private static final int HEX_DIGITS = 16;

    /** A loaded class never changes, and its libraries can lead to thousands of others. */
    private static final ClassValue<String> OWN_CODE =
            hashes(name -> !JDK.matcher(name).matches() && !isOfTheSdk(name), name -> true);

    private static final ClassValue<String> SDK_CODE = hashes(
            name -> !JDK.matcher(name).matches() && !BYSTANDERS.matcher(name).matches(), CodeHash::isOfTheSdk);

    private CodeHash() {}

    private static ClassValue<String> hashes(Predicate<String> follows, Predicate<String> counts) {
        return new ClassValue<>() {
            @Override
            protected String computeValue(Class<?> type) {
                return hash(type, follows, counts);
            }
        };
    }

    /** Hashes a class and all that it leads to, the JDK and the SDK aside. */
    public static String ofOwnCode(Class<?> type) {
        return OWN_CODE.get(type);
    }

    /** Hashes the parts of the SDK that a class leads to and that have a say in how a round goes. */
    public static String ofSdk(Class<?> type) {
        return SDK_CODE.get(type);
    }

    /** Tells whether a class's name, with dots or slashes, is one of the SDK's. */
    public static boolean isOfTheSdk(String name) {
        return SDK.matcher(name.replace('.', '/')).matches();
    }

    /** Hashes texts, in their order. */
    public static String ofTexts(Stream<String> texts) {
        MessageDigest digest = digest();
        texts.forEachOrdered(text -> digest.update((text + '\0').getBytes(StandardCharsets.UTF_8)));
        return text(digest);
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

    private static String hash(Class<?> type, Predicate<String> follows, Predicate<String> counts) {
        // A lambda has no class file, but its code is in that of its host.
        Class<?> root = type.isHidden() ? type.getNestHost() : type;
        ClassLoader loader = Objects.requireNonNullElse(root.getClassLoader(), ClassLoader.getSystemClassLoader());
        List<String> names = new ArrayList<>(List.of(root.getName().replace('.', '/')));
        Set<String> listed = new HashSet<>(names);
        MessageDigest digest = digest();
        for (int i = 0; i < Math.min(names.size(), MAX_CLASSES); i++) {
            MessageDigest sink = counts.test(names.get(i)) ? digest : digest();
            sink.update(names.get(i).getBytes(StandardCharsets.UTF_8));
            try (InputStream in = loader.getResourceAsStream(names.get(i) + ".class")) {
                if (in != null) {
                    byte[] code = in.readAllBytes();
                    sink.update(code);
                    new ClassFile(code)
                            .classes().stream()
                                    .filter(name -> follows.test(name) && listed.add(name))
                                    .forEach(names::add);
                }
            } catch (IOException e) {
                throw new IllegalStateException("the code of " + root.getName() + " cannot be read", e);
            }
        }
        return text(digest);
    }
}
