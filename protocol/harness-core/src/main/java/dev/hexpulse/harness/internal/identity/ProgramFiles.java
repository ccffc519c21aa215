package dev.hexpulse.harness.internal.identity;

import dev.hexpulse.harness.internal.process.ClassPath;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and hashes the files that a program's command runs, and notices when their code changes later. */
public final class ProgramFiles {
    private static final Pattern CODE =
            Pattern.compile("(?i).*\\.(jar|class|java|py|pyz|[cm]?js|ts|sh|rb|pl|php|lua|exe|dll|so|wasm|bat|ps1)");
    private static final Pattern OUTPUT =
            Pattern.compile("(?i).*\\.(log|out\\.txt|err)|.*[/\\\\]?(log|err|debug)\\.txt");
    private static final Set<String> CLASS_PATH = Set.of("-cp", "-classpath", "--class-path", "-p", "--module-path");
    private static final int MAX_FILES = 5_000;
    private static final int MAX_DEPTH = 10;

    private final ProgramCommand program;
    private final Map<Path, Version> files = new LinkedHashMap<>();

    /** Code that the command does not name. It has a hash of its own, since older results files lack it. */
    private final Map<Path, Version> implied = new LinkedHashMap<>();

    private final boolean isKnown;

    /** The stamp is the size and the modification time. Only if it has changed is the file hashed again. */
    private record Version(String stamp, String hash) {}

    private ProgramFiles(ProgramCommand program, Predicate<Path> counts) throws IOException {
        this.program = program;
        Set<Path> named = new LinkedHashSet<>();
        String before = "";
        for (String word : program.words()) {
            // A file name may also be part of a class path or a shell command, or follow an equals sign.
            for (String part : Stream.concat(Stream.of(word), Stream.of(word.split("[\\s=:;,'\"&|]+")))
                    .toList()) {
                boolean isClassPath = CLASS_PATH.contains(before);
                File file = new File(isClassPath ? part.replaceFirst("\\*$", ".") : part);
                if (file.isFile() && file.canRead() && !OUTPUT.matcher(part).matches() && counts.test(file.toPath())) {
                    named.add(file.toPath());
                } else if (isClassPath && file.isDirectory()) {
                    named.addAll(classesIn(file.toPath(), part.endsWith("*")));
                }
            }
            before = word;
        }
        for (Path file : named) {
            files.put(file, new Version(stamp(file), FileHash.of(file)));
        }
        ImpliedCode code = new ImpliedCode(program.words(), System.getenv());
        for (Path file : Stream.concat(
                        code.files().stream(),
                        onClassPaths(program).stream().filter(entry -> !named.contains(entry) && counts.test(entry)))
                .toList()) {
            implied.put(file, new Version(stamp(file), FileHash.of(file)));
        }
        // A command that is only a number is a setting for the referee, and has no code.
        isKnown = !code.isHidden()
                && (!implied.isEmpty()
                        || named.stream().anyMatch(file -> !ImpliedCode.isInterpreter(file.toString()))
                        || program.words().get(0).matches("[\\d.+-]+"));
    }

    private ProgramFiles(List<Path> code) throws IOException {
        program = new ProgramCommand(List.of("java"));
        isKnown = true;
        for (Path file : code) {
            implied.put(file, new Version(stamp(file), FileHash.of(file)));
        }
    }

    /** Finds the jars and classes of a class path. Where they are does not change their {@link #contentHash}. */
    public static ProgramFiles ofClassPath(List<Path> entries) throws IOException {
        List<Path> code = new ArrayList<>();
        for (Path entry : entries) {
            code.addAll(filesOf(entry.toString()));
        }
        return new ProgramFiles(code);
    }

    /** Splitting a word at each colon and space misses the entries that have a drive letter or a space. */
    private static List<Path> onClassPaths(ProgramCommand program) throws IOException {
        List<Path> found = new ArrayList<>();
        for (int i = 1; i < program.words().size(); i++) {
            if (CLASS_PATH.contains(program.words().get(i - 1))) {
                for (String entry : ClassPath.split(program.words().get(i))) {
                    found.addAll(entry.matches(".*[\\s:].*") ? filesOf(entry) : List.of());
                }
            }
        }
        return found;
    }

    /** Returns the jars or the classes of one entry of a class path. */
    static List<Path> filesOf(String entry) throws IOException {
        File file = new File(entry.replaceFirst("\\*$", "."));
        if (file.isDirectory()) {
            return classesIn(file.toPath(), entry.endsWith("*"));
        }
        return file.isFile() ? List.of(file.toPath()) : List.of();
    }

    /** Finds all files that a bot's command names, except logs. Files with settings count as part of the bot. */
    public static ProgramFiles ofBot(ProgramCommand program) throws IOException {
        return new ProgramFiles(program, file -> true);
    }

    /** Finds the code files that a referee's command names. Other files are left out, since it may write them. */
    public static ProgramFiles ofReferee(ProgramCommand program) throws IOException {
        return new ProgramFiles(program, file -> isCode(program, file));
    }

    private static boolean isCode(ProgramCommand program, Path file) {
        return CODE.matcher(file.toString()).matches()
                || file.toString().equals(program.words().get(0));
    }

    private static List<Path> classesIn(Path folder, boolean jars) throws IOException {
        try (Stream<Path> all = Files.walk(folder, jars ? 1 : MAX_DEPTH)) {
            return all.filter(file -> file.toString().endsWith(jars ? ".jar" : ".class"))
                    .limit(MAX_FILES)
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(folder + ": cannot be read as a class path", e);
        }
    }

    private static String stamp(Path file) {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }

    /** Hashes the command and the files that it names. Results files hold this hash, so it must not change. */
    public String hash() {
        return CodeHash.ofTexts(
                Stream.concat(program.words().stream(), files.values().stream().map(Version::hash)));
    }

    /** Hashes the code that the command runs but does not name. It is empty if there is none. */
    String impliedHash() {
        return implied.isEmpty()
                ? ""
                : CodeHash.ofTexts(implied.values().stream().map(Version::hash));
    }

    /** Hashes the content of the code of {@link #ofClassPath}, in any order. */
    public String contentHash() {
        return CodeHash.ofTexts(implied.values().stream().map(Version::hash).sorted());
    }

    /** Returns the fingerprint of a bot that this command starts. */
    public Fingerprint fingerprint() {
        return new Fingerprint(hash(), "", "", "", List.of(), false, impliedHash());
    }

    /** Returns a sentence for the report if a rebuild would not be noticed. {@code who} is such as "the bot a". */
    public Optional<String> warning(String who) {
        return isKnown
                ? Optional.empty()
                : Optional.of("The command of " + who + " does not show which code it runs, so a rebuild cannot be"
                        + " noticed. If you keep results in a file, they may be of an older build.");
    }

    /** Returns a code file that has changed since. Other files are ignored, since the program may write them. */
    public Optional<Path> changed() {
        return Stream.concat(files.entrySet().stream(), implied.entrySet().stream())
                .filter(file -> hasChanged(file.getKey(), file.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private boolean hasChanged(Path file, Version was) {
        try {
            return !stamp(file).equals(was.stamp())
                    && (isCode(program, file) || implied.containsKey(file))
                    && !FileHash.of(file).equals(was.hash());
        } catch (IOException gone) {
            return true;
        }
    }
}
