package dev.hexpulse.harness.internal.identity;

import dev.hexpulse.harness.internal.process.ClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the code that a command runs without naming its files: an executable on the {@code PATH}, or Java classes.
 * Interpreters are left out, since they differ between the machines that share a tournament.
 */
final class ImpliedCode {
    private static final Pattern SHELL = named("(ba|da|z|k|a|fi)?sh|cmd|powershell|pwsh");
    private static final Pattern INTERPRETER = named("javaw?|kotlin|scala|groovy|py|python[\\d.]*|pypy[\\d.]*|node|deno"
            + "|bun|ruby|perl|php|lua(jit|[\\d.]*)|mono|dotnet|julia|Rscript|[gmn]?awk|wasmtime|wine");

    /** These start the command that follows them. */
    private static final Pattern WRAPPER = named("env|nice|nohup|stdbuf|taskset|time|timeout");

    /** These build the code, or run it elsewhere. */
    private static final Pattern LAUNCHER =
            named("cargo|go|make|mvnw?|gradlew?|sbt|npm|npx|uv|poetry|stack|cabal|docker|podman|ssh|wsl");

    private static final Set<String> CLASS_PATH = Set.of("-cp", "-classpath", "--class-path");
    private static final Pattern TAKES_A_VALUE = Pattern.compile(
            "-cp|-classpath|-p|--(class-path|module-path|source|add-(opens|exports|modules|reads)|patch-module)");
    private static final Pattern JOINED_PATH = Pattern.compile("--(class|module)-path=.*|-Djava\\.class\\.path=.*");
    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$./]*");

    private final Set<Path> files = new LinkedHashSet<>();
    private final boolean isHidden;

    ImpliedCode(List<String> command, Map<String, String> environment) throws IOException {
        int start = 0;
        while (start + 1 < command.size()
                && (WRAPPER.matcher(command.get(start)).matches()
                        || (start > 0 && command.get(start).matches("-.*|\\d[\\w.,-]*|\\w+=.*")))) {
            start++;
        }
        String executable = command.get(start);
        List<String> arguments = command.subList(start + 1, command.size());
        isHidden = LAUNCHER.matcher(executable).matches()
                || (SHELL.matcher(executable).matches()
                        && arguments.stream()
                                .takeWhile(word -> word.matches("-.*|/\\w"))
                                .anyMatch(word -> word.matches("(?i)-[a-z]?c|/c|-command")));
        if (named("javaw?").matcher(executable).matches()) {
            addJavaClasses(arguments, environment.getOrDefault("CLASSPATH", "."));
        } else if (!isHidden && !isInterpreter(executable)) {
            onPath(executable, environment.getOrDefault("PATH", environment.getOrDefault("Path", "")))
                    .ifPresent(files::add);
        }
    }

    private static Pattern named(String names) {
        return Pattern.compile("(.*[/\\\\])?((" + names + ")|(?i:(" + names + ")\\.(exe|cmd|bat)))");
    }

    /** Tells whether an executable only runs the code of another file. */
    static boolean isInterpreter(String executable) {
        return Stream.of(SHELL, INTERPRETER, WRAPPER)
                .anyMatch(names -> names.matcher(executable).matches());
    }

    /** Returns the files, in an order that is the same on each machine. */
    Set<Path> files() {
        return files;
    }

    /** Tells whether a shell or a build tool decides which code runs. */
    boolean isHidden() {
        return isHidden;
    }

    private static Optional<Path> onPath(String name, String path) {
        return name.contains("/") || name.contains("\\")
                ? Optional.empty()
                : Stream.of(path.split(File.pathSeparator, -1))
                        .map(folder -> folder.isEmpty() ? "." : folder)
                        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                        .filter(file -> file.isFile() && file.canExecute() && file.canRead())
                        .findFirst()
                        .map(File::toPath);
    }

    /** A class path that is an argument of its own is left to {@link ProgramFiles}. */
    private void addJavaClasses(List<String> arguments, String defaultClassPath) throws IOException {
        boolean hasClassPath = false;
        String before = "";
        for (String word : arguments) {
            boolean isValue = TAKES_A_VALUE.matcher(before).matches();
            before = word;
            hasClassPath |= CLASS_PATH.contains(word);
            if (JOINED_PATH.matcher(word).matches()) {
                hasClassPath = true;
                for (String entry : ClassPath.split(word.substring(word.indexOf('=') + 1))) {
                    files.addAll(ProgramFiles.filesOf(entry));
                }
            } else if (Set.of("-jar", "-m", "--module").contains(word)) {
                return;
            } else if (!isValue && !word.startsWith("-")) {
                if (!hasClassPath && CLASS_NAME.matcher(word).matches()) {
                    addUsedBy(word.replace('.', '/'), defaultClassPath);
                }
                return;
            }
        }
    }

    /** The working folder often holds other bots too, so only the classes that the main class uses are taken. */
    private void addUsedBy(String mainClass, String classPath) throws IOException {
        List<String> folders = new ArrayList<>();
        for (String entry : ClassPath.split(classPath)) {
            if (new File(entry).isDirectory()) {
                folders.add(entry);
            } else {
                files.addAll(ProgramFiles.filesOf(entry));
            }
        }
        List<String> names = new ArrayList<>(List.of(mainClass));
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i) + ".class";
            Optional<Path> file = folders.stream()
                    .map(folder -> new File(folder, name))
                    .filter(File::isFile)
                    .findFirst()
                    .map(File::toPath);
            if (file.isPresent() && files.add(file.get())) {
                names.addAll(classesUsedBy(file.get()));
            }
        }
    }

    private static List<String> classesUsedBy(Path file) throws IOException {
        try {
            return ClassFile.read(Files.readAllBytes(file)).classes();
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new IOException(file + ": cannot be read as a class file; compile it again", e);
        }
    }
}
