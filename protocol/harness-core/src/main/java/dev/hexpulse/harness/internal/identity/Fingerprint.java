package dev.hexpulse.harness.internal.identity;

import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Tells one version of a bot from another, so that stored rounds are only used for the bot that played them. A new
 * build of the SDK alone does not make another version. An <em>old</em> fingerprint comes from a file that was written
 * before the key {@code madeWithoutSdk} existed, and has only {@code code} and {@code made}.
 *
 * @param code a hash of the bot's class and of all classes that it uses, without the JDK and the SDK; or of its command
 * @param made a hash of the values that a new bot holds, such as its constructor's arguments; empty if unknown
 * @param madeWithoutSdk like {@code made}, without what is inside objects of the SDK, such as a pathfinder
 * @param sdk a hash of the SDK's code that {@code made} depends on; empty if it depends on none
 * @param oldCodes for a bot of another jar, the values that {@code code} can have in an old fingerprint
 * @param files for a program, a hash of the code that its command runs but does not name; empty if none, or unknown
 */
public record Fingerprint(
        String code,
        String made,
        String madeWithoutSdk,
        String sdk,
        List<String> oldCodes,
        boolean isOld,
        String files) {
    private static final long SECONDS_TO_MAKE_A_BOT = 20;

    /** An adapter around a bot of another jar. The fingerprint is taken of the bot inside. */
    public interface WrappedBot {
        /** Returns the bot inside. */
        Object bot();

        /** Computes {@link Fingerprint#oldCodes}. */
        Supplier<List<String>> oldCodeHashes();
    }

    /** Makes one without {@code files}. */
    public Fingerprint(
            String code, String made, String madeWithoutSdk, String sdk, List<String> oldCodes, boolean isOld) {
        this(code, made, madeWithoutSdk, sdk, oldCodes, isOld, "");
    }

    /** Makes the fingerprint of a bot that holds no objects of the SDK, such as a program. */
    public Fingerprint(String code, String made) {
        this(code, made, made, "", List.of(), false);
    }

    /**
     * Takes the fingerprint of a Java bot. It creates two, so that values that differ by chance can be left out. If
     * that fails or takes over 20 seconds, it hashes the code of {@code maker}, the class that creates the bots.
     */
    public static Fingerprint of(Supplier<?> bots, Class<?> maker) throws InterruptedException {
        FutureTask<Fingerprint> sample = new FutureTask<>(() -> ofTwo(bots.get(), bots.get(), maker, List.of()));
        Thread thread = new Thread(sample, "hexpulse-bot");
        thread.setDaemon(true);
        thread.start();
        try {
            return sample.get(SECONDS_TO_MAKE_A_BOT, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return new Fingerprint(CodeHash.ofOwnCode(maker), "");
        }
    }

    private static Fingerprint ofTwo(Object bot, Object twin, Class<?> maker, List<String> oldCodes) {
        if (bot instanceof WrappedBot wrapped && twin instanceof WrappedBot wrappedTwin) {
            return ofTwo(
                    wrapped.bot(),
                    wrappedTwin.bot(),
                    maker,
                    wrapped.oldCodeHashes().get());
        }
        ValueHash.Hashes values = ValueHash.ofBot(bot, twin);
        return new Fingerprint(codeOf(bot, maker), values.all(), values.withoutSdk(), values.sdk(), oldCodes, false);
    }

    /** The user's share of a {@link SearchBot} is the code that sets up its search, and there may be none. */
    private static String codeOf(Object bot, Class<?> maker) {
        if (!(bot instanceof SearchBot)) {
            return CodeHash.ofOwnCode(bot.getClass());
        }
        return CodeHash.isOfTheSdk(maker.getName())
                ? CodeHash.ofName(SearchBot.class.getName())
                : CodeHash.ofOwnCode(maker);
    }

    /** Tells whether both can belong to the same bot. What cannot be compared counts as equal. */
    public boolean canBe(Fingerprint other) {
        if (isOld && !other.isOld) {
            return other.canBe(this);
        } else if (other.isOld && (oldCodes.contains(other.code) || CodeHash.differsInOldFiles(code))) {
            return true;
        } else if (!code.equals(other.code)
                || !(files.isEmpty() || other.files.isEmpty() || files.equals(other.files))) {
            return false;
        } else if (made.isEmpty() || other.made.isEmpty() || (other.isOld && differsInOldFiles())) {
            return true;
        }
        return sdk.equals(other.sdk) ? made.equals(other.made) : madeWithoutSdk.equals(other.madeWithoutSdk);
    }

    /** Tells whether an old fingerprint of this very bot can have other hashes. */
    public boolean differsInOldFiles() {
        return !sdk.isEmpty() || !oldCodes.isEmpty() || CodeHash.differsInOldFiles(code);
    }

    /** Returns the one of two fingerprints of the same bot that holds more information. */
    public Fingerprint completedBy(Fingerprint other) {
        if (files.isEmpty() != other.files.isEmpty()) {
            return files.isEmpty() ? other : this;
        }
        return made.isEmpty() || (isOld && !other.isOld) ? other : this;
    }

    /** Writes a bot's name and this fingerprint as one JSON object. */
    public void write(JsonOutput out, String name) {
        out.object().field("name", name).field("fingerprint", code).field("made", made);
        if (!isOld) {
            out.field("madeWithoutSdk", madeWithoutSdk);
        }
        if (!sdk.isEmpty()) {
            out.field("sdk", sdk);
        }
        if (!files.isEmpty()) {
            out.field("files", files);
        }
        if (!oldCodes.isEmpty()) {
            out.name("oldFingerprints").list(oldCodes, JsonOutput::string);
        }
        out.end();
    }

    /** Reads what {@link #write} has written, and returns the bot's name with its fingerprint. */
    public static Map.Entry<String, Fingerprint> read(JsonInput in) {
        Map<String, String> texts = new HashMap<>();
        List<String> oldCodes = List.of();
        for (JsonInput.Fields fields = in.object("name", "fingerprint"); fields.next(); ) {
            switch (fields.name()) {
                case "name", "fingerprint", "made", "madeWithoutSdk", "sdk", "files" ->
                    texts.put(fields.name(), in.string());
                case "oldFingerprints" -> oldCodes = in.list(JsonInput::string);
                default -> in.skip();
            }
        }
        return Map.entry(
                texts.getOrDefault("name", ""),
                new Fingerprint(
                        texts.getOrDefault("fingerprint", ""),
                        texts.getOrDefault("made", ""),
                        texts.getOrDefault("madeWithoutSdk", ""),
                        texts.getOrDefault("sdk", ""),
                        oldCodes,
                        !texts.containsKey("madeWithoutSdk"),
                        texts.getOrDefault("files", "")));
    }

    /** Stored tuning files hold a hash of this text, so it must never change. */
    @Override
    public String toString() {
        return "Fingerprint[code=" + code + ", made=" + made + "]";
    }
}
