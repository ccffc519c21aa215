package dev.hexpulse.harness.internal.identity;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Hashes the code of a class: its class file, and those of all classes that it uses, directly or not. A hash is the
 * first 16 hex digits of a SHA-256. Stored files hold these hashes, so the way they are computed must not change.
 */
public final class CodeHash {
    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)/.*");
    private static final Pattern SDK = Pattern.compile(
            "dev/hexpulse/(hexgrid|pathfinding|gametree|json|records|harness|protocol|client|simulator|cli)/.*");

    /** The parts of the SDK that cannot change the result of a round. */
    private static final Pattern IRRELEVANT_TO_RESULTS = Pattern.compile(
            "dev/hexpulse/(cli|json|harness/picture|(client|simulator)/internal|client/(transport|api|loop|files)"
                    + "|simulator/(server|tournament)|harness/internal/(?!match|invocation)\\w+)/.*");

    /** Old files count this package as the user's own code, so their hashes of its users cannot be computed again. */
    private static final String RECORDS_PACKAGE = "dev/hexpulse/records/";

    private static final String USES_RECORDS = "+records";

    private static final int MAX_CLASSES = 5_000;
    private static final int HEX_DIGITS = 16;

    /** These hashes are cached, since a class with libraries can use thousands of others. */
    private static final ClassValue<String> OWN_CODE = hashes(CodeHash::isOwn, name -> true);

    private static final ClassValue<String> SDK_CODE = hashes(
            name -> !JDK.matcher(name).matches()
                    && !IRRELEVANT_TO_RESULTS.matcher(name).matches(),
            CodeHash::isOfTheSdk);

    private CodeHash() {}

    private static ClassValue<String> hashes(Predicate<String> follows, Predicate<String> counts) {
        return new ClassValue<>() {
            @Override
            protected String computeValue(Class<?> type) {
                Set<String> skipped = new HashSet<>();
                String hash = hash(classFiles(type, follows, skipped, false), counts);
                return skipped.stream().anyMatch(name -> name.startsWith(RECORDS_PACKAGE)) ? hash + USES_RECORDS : hash;
            }
        };
    }

    /** Hashes a class and all classes that it uses, without the JDK and the SDK. */
    public static String ofOwnCode(Class<?> type) {
        return OWN_CODE.get(type);
    }

    /** Like {@link #ofOwnCode}, without the classes that only registered bots use. It is empty if there are none. */
    static String ofOwnCodeWithoutBots(Class<?> type) {
        Map<String, byte[]> files = classFiles(type, CodeHash::isOwn, new HashSet<>(), true);
        return files.size()
                        == classFiles(type, CodeHash::isOwn, new HashSet<>(), false)
                                .size()
                ? ""
                : hash(files, name -> true);
    }

    private static boolean isOwn(String name) {
        return !JDK.matcher(name).matches() && !isOfTheSdk(name);
    }

    /** Hashes the parts of the SDK that a class uses and that can change the result of a round. */
    public static String ofSdk(Class<?> type) {
        return SDK_CODE.get(type);
    }

    /** Hashes all classes of the SDK that some classes are or use. The order of the given classes does not matter. */
    static String ofSdkUsedBy(Collection<Class<?>> types) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Class<?> type : types) {
            classFiles(type, name -> isOfTheSdk(name) && !files.containsKey(name), new HashSet<>(), false)
                    .forEach(files::putIfAbsent);
        }
        return hash(files, CodeHash::isOfTheSdk);
    }

    /** Returns the hash of a class that has this name and no class file. */
    public static String ofName(String className) {
        return hash(Map.of(className.replace('.', '/'), new byte[0]), name -> true);
    }

    /**
     * Tells whether a file with {@linkplain Fingerprint old fingerprints} has another hash for the same code.
     *
     * @param hash a result of {@link #ofOwnCode}, or a text that contains one
     */
    public static boolean differsInOldFiles(String hash) {
        return hash.contains(USES_RECORDS);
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

    private static String hash(Map<String, byte[]> files, Predicate<String> counts) {
        MessageDigest digest = digest();
        files.forEach((name, code) -> {
            if (counts.test(name)) {
                digest.update(name.getBytes(StandardCharsets.UTF_8));
                digest.update(code);
            }
        });
        return text(digest);
    }

    /**
     * Reads a class and those that it uses, in breadth-first order. A class without a file gets no bytes.
     *
     * @param skipped receives the names of the classes that are used but not followed
     */
    private static Map<String, byte[]> classFiles(
            Class<?> type, Predicate<String> follows, Set<String> skipped, boolean withoutBots) {
        // A lambda has no class file, but its code is in that of its host.
        Class<?> root = type.isHidden() ? type.getNestHost() : type;
        ClassLoader loader = Objects.requireNonNullElse(root.getClassLoader(), ClassLoader.getSystemClassLoader());
        List<String> names = new ArrayList<>(List.of(root.getName().replace('.', '/')));
        Set<String> listed = new HashSet<>(names);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(names.size(), MAX_CLASSES); i++) {
            try (InputStream in = loader.getResourceAsStream(names.get(i) + ".class")) {
                byte[] code = in == null ? new byte[0] : in.readAllBytes();
                files.put(names.get(i), code);
                List<String> uses = in == null
                        ? List.of()
                        : withoutBots
                                ? BotRegistrations.otherClassesOf(code)
                                : ClassFile.read(code).classes();
                for (String used : uses) {
                    if (!follows.test(used)) {
                        skipped.add(used);
                    } else if (listed.add(used)) {
                        names.add(used);
                    }
                }
            } catch (IOException e) {
                throw new IllegalStateException("the code of " + root.getName() + " cannot be read", e);
            }
        }
        return files;
    }
}
