package dev.hexpulse.harness.internal.identity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites stored rules so that those of the same referee are equal. A referee's hash is {@code old} or
 * {@code old/exact}. Older files have only the first part, which includes the bots that a game registers, and lacks the
 * code that a command does not name. So the exact parts are compared where both hashes have one.
 *
 * <p>Each version keeps the hash under which it was first seen. It is thread-safe.
 */
public final class RefereeVersions implements UnaryOperator<String> {
    private static final Pattern HASH = Pattern.compile("\"referee\":\"([\\w+]+)(?:/(\\w+))?\"");

    private static final class Version {
        final String json;
        final Set<String> oldHashes = new HashSet<>();
        String exactHash = "";

        Version(String json) {
            this.json = json;
        }
    }

    private final List<Version> versions = new ArrayList<>();

    /** Notes the rules of the current run before any file is read, so that stored rules are rewritten to them. */
    public synchronized void add(String rules) {
        Matcher hash = HASH.matcher(rules);
        if (hash.find()) {
            versionOf(hash);
        }
    }

    /** Hashes a referee in Java. */
    public static String hashOf(Class<?> referee) {
        return joined(CodeHash.ofOwnCode(referee), CodeHash.ofOwnCodeWithoutBots(referee));
    }

    /** Hashes a contest's own referee. */
    public static String hashOf(ProgramFiles referee) {
        String implied = referee.impliedHash();
        return joined(referee.hash(), implied.isEmpty() ? "" : referee.hash() + implied);
    }

    private static String joined(String old, String exact) {
        return exact.isEmpty() ? old : old + "/" + exact;
    }

    /** Returns a hash, which may stand in quotes, as older files have it. */
    public static String oldPart(String hash) {
        return hash.replaceFirst("/\\w+", "");
    }

    @Override
    public synchronized String apply(String rules) {
        Matcher hash = HASH.matcher(rules);
        return hash.find()
                ? rules.substring(0, hash.start()) + versionOf(hash).json + rules.substring(hash.end())
                : rules;
    }

    private Version versionOf(Matcher hash) {
        String old = hash.group(1);
        String exact = hash.group(2);
        Version version = versions.stream()
                .filter(known -> (exact == null || known.exactHash.isEmpty())
                        ? known.oldHashes.contains(old)
                        : known.exactHash.equals(exact))
                .findFirst()
                .orElseGet(() -> new Version(hash.group()));
        if (version.oldHashes.isEmpty()) {
            versions.add(version);
        }
        version.oldHashes.add(old);
        version.exactHash = exact == null ? version.exactHash : exact;
        return version;
    }
}
