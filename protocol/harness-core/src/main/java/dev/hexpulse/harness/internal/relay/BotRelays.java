package dev.hexpulse.harness.internal.relay;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ScratchFolder;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts a {@link Relay} between a referee and each bot of one round. The relay's command goes before the bot's own and
 * has no quotes, so the referee splits the bot's command just as it would without a relay.
 */
public final class BotRelays implements Closeable {
    static final String LOG = "log";

    private static final boolean HAS_SHELL = File.separatorChar == '/' && Files.isExecutable(Path.of("/bin/sh"));
    private static final boolean HAS_PROC = Files.isDirectory(Path.of("/proc/self/fd"));

    /** A command with these words works only if the referee gives it to a shell. */
    private static final Pattern SHELL_SYNTAX = Pattern.compile("^(\\w+=|exec |cd )|\\s(&&|\\|\\|?|;)\\s");

    /** Only the first start of a bot is recorded. The option -C makes the creation of a file fail if it exists. */
    private static final String FIRST_START = """
            set -C
            if ! true 2>/dev/null >"$d/started"; then
              true >>"$d/again"
              exec "$@"
            fi
            set +C
            """;

    private final ScratchFolder folder = new ScratchFolder();
    private final List<String> commands = new ArrayList<>();
    private final List<PipeRelay> pipes = new ArrayList<>();

    private BotRelays() throws IOException {}

    /** Prepares a relay for the command of each seat. */
    public static BotRelays around(List<String> bots) throws IOException, InterruptedException {
        return around(bots, HAS_SHELL, HAS_PROC);
    }

    /** Without a shell or without {@code /proc}, each relay is a JVM of its own. */
    static BotRelays around(List<String> bots, boolean hasShell, boolean hasProc)
            throws IOException, InterruptedException {
        BotRelays relays = new BotRelays();
        try {
            relays.copyClasses();
            for (int seat = 0; seat < bots.size(); seat++) {
                Path own = Files.createDirectory(relays.folderOf(seat));
                String bot = bots.get(seat);
                relays.commands.add(
                        !canRun(bot) ? bot : hasShell ? relays.script(own, bot) : relays.javaRelay(own) + " " + bot);
            }
            if (hasShell && hasProc) {
                relays.openPipes();
            }
            return relays;
        } catch (IOException | InterruptedException | RuntimeException e) {
            relays.close();
            throw e;
        }
    }

    /** A referee may take something else than a command for a bot, such as a name or a file. That gets no relay. */
    private static boolean canRun(String bot) {
        if (needsShell(bot)) {
            return true;
        }
        String program = ProgramCommand.parse(bot).words().get(0);
        Stream<File> places = new File(program).getParent() != null
                ? Stream.of(new File(program))
                : Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator))
                        .map(path -> new File(path.isEmpty() ? "." : path, program));
        // Windows also looks in the current folder, and adds an extension.
        return File.separatorChar == '\\' || places.anyMatch(file -> file.isFile() && file.canExecute());
    }

    private static boolean needsShell(String bot) {
        return SHELL_SYNTAX.matcher(bot.replaceAll("'[^']*'|\"[^\"]*\"", "''")).find();
    }

    /** Returns the commands that the referee must get in place of the bots' own. */
    public List<String> commands() {
        return List.copyOf(commands);
    }

    private Path folderOf(int seat) {
        return folder.path().resolve(Integer.toString(seat));
    }

    private void copyClasses() throws IOException {
        for (Class<?> outer : Relay.CLASSES) {
            for (Class<?> type : outer.getNestMembers()) {
                Path file = folder.path().resolve(ScratchFolder.fileOf(type));
                Files.createDirectories(file.getParent());
                Files.write(file, ScratchFolder.bytesOf(type));
            }
        }
    }

    private String javaRelay(Path own) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return String.join(
                " ",
                ScratchFolder.isPlain(java) ? java.toString() : "java",
                "-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmx64m -cp",
                folder.path().toString(),
                Relay.class.getName(),
                own.resolve(LOG).toString());
    }

    private String script(Path own, String bot) throws IOException {
        // A referee may take a command of one word for the name of a file, so that must stay one word.
        boolean isOneWord = bot.matches("[\\w+:./-]+");
        Path script = own.resolve("bot");
        Files.writeString(
                script,
                "#!/bin/sh\nd=" + own + "\n" + (isOneWord ? "set -- " + bot + " \"$@\"\n" : "") + FIRST_START
                        + PipeRelay.SCRIPT + "exec " + javaRelay(own) + " \"$@\"\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        // Some machines allow no programs in the temporary folder.
        String start = (Files.isExecutable(script) ? "" : "/bin/sh ") + script;
        if (isOneWord) {
            return start;
        }
        return start + " " + (needsShell(bot) ? "/bin/sh -c '" + bot.replace("'", "'\\''") + "'" : bot);
    }

    /** Without the named pipes, the scripts start a JVM as their relay. */
    private void openPipes() throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("mkfifo"));
        for (int seat = 0; seat < commands.size(); seat++) {
            for (String pipe : PipeRelay.PIPES) {
                words.add(folderOf(seat).resolve(pipe).toString());
            }
        }
        try (ChildProcess mkfifo = ChildProcess.start(new ProgramCommand(words), Map.of())) {
            mkfifo.process().waitFor();
        } catch (IOException missing) {
            return;
        }
        for (int seat = 0; seat < commands.size(); seat++) {
            if (Files.exists(folderOf(seat).resolve("pids"))) {
                pipes.add(new PipeRelay(folderOf(seat)));
            }
        }
    }

    /**
     * Writes all seats to a transcript that has begun. Call it after the referee and all that it started have ended.
     *
     * @param teams empty if the referee failed
     * @return whole sentences on the bots whose turns are missing
     */
    public List<String> copyTo(TranscriptWriter transcript, List<String> bots, List<TeamOutcome> teams)
            throws IOException {
        closePipes();
        List<String> warnings = new ArrayList<>();
        for (int seat = 0; seat < bots.size(); seat++) {
            TranscriptWriter.SeatWriter writer = transcript.program(seat, bots.get(seat));
            Path log = folderOf(seat).resolve(LOG);
            String name = Excerpt.of(bots.get(seat));
            if (Files.exists(log)) {
                String failure = teams.isEmpty()
                        ? null
                        : teams.get(seat)
                                .failure()
                                .map(TeamOutcome.Failure::cause)
                                .orElse(null);
                try (InputStream in = Files.newInputStream(log)) {
                    RelayLog.copy(in, writer, failure);
                }
            } else if (!teams.isEmpty()) {
                warnings.add("No turn of " + name + " was kept, since the referee did not run the command that it was"
                        + " given. If it loads bots in another way, or in a container, leave out --keep.");
            }
            if (Files.exists(folderOf(seat).resolve("again"))) {
                warnings.add("The referee starts " + name + " several times in a round. Only the first was kept.");
            }
        }
        return warnings;
    }

    private void closePipes() throws IOException {
        while (!pipes.isEmpty()) {
            pipes.remove(0).close();
        }
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            closePipes();
        }
    }
}
