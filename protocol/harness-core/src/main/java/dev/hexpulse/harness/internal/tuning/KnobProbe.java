package dev.hexpulse.harness.internal.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.KnobCommands;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Finds the knobs of a program, by running it with a command that makes it list each knob that it reads. */
public final class KnobProbe {
    private static final int POLL_MILLIS = 10;
    private static final int MAX_POLLS = 300;
    private static final int MAX_LIST_BYTES = 4 << 20;

    /** Plays one round that counts for nothing. */
    @FunctionalInterface
    public interface TrialRound {
        /** Plays it with this command in every seat, and returns the teams. */
        List<TeamOutcome> play(String command) throws IOException, InterruptedException;
    }

    private final String bot;
    private final String command;
    private final TrialRound round;

    /** Takes the program's name for messages, and its command with no knob's placeholder left open. */
    public KnobProbe(String bot, String command, TrialRound round) {
        this.bot = bot;
        this.command = command;
        this.round = round;
    }

    /** Fails unless the program has each knob for which its command passes a value, and the value is in its range. */
    public void checkValues() throws IOException, InterruptedException {
        Map<String, String> values = KnobCommands.valuesIn(command);
        values.forEach((name, value) -> UsageException.reading(() -> BotVariant.number(name, value)));
        if (!values.isEmpty()) {
            List<KnobContext.Range> declared = KnobDeclaration.ranges(find(values.keySet()));
            values.keySet().forEach(name -> KnobChecks.findInProgram(bot, name, declared));
        }
    }

    /**
     * Returns the program's calls, sorted so that they do not depend on which seat was faster.
     *
     * @param wanted if the program reads all of these without any input, no round is played. If it is empty, a round is
     *     played, since a program may read further knobs in any turn
     */
    public List<KnobDeclaration> find(Set<String> wanted) throws IOException, InterruptedException {
        Path file = Files.createTempFile("hexpulse-knobs", ".txt");
        try {
            String listing = KnobCommands.listingTo(command, file);
            if (wanted.isEmpty() || !readsWithoutInput(ProgramCommand.parse(listing), file, wanted)) {
                play(listing, file, wanted);
            }
            return read(file);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void play(String listing, Path file, Set<String> wanted) throws IOException, InterruptedException {
        Optional<String> failure;
        try {
            failure = round.play(listing).stream()
                    .flatMap(team -> team.failure().stream())
                    .findFirst()
                    .map(first -> "it " + first.cause() + (first.turn() > 0 ? " on turn " + first.turn() : ""));
        } catch (RefereeException e) {
            failure = Optional.of(String.valueOf(e.getMessage()));
        }
        if (failure.isEmpty()) {
            return;
        }
        String problem = "the round that finds the knobs of " + bot + " failed";
        if (!hasAll(file, wanted)) {
            throw new IOException(problem + ": " + failure.get());
        } else if (wanted.isEmpty()) {
            // One failed round does not stop a tuning.
            System.getLogger("dev.hexpulse.harness")
                    .log(System.Logger.Level.WARNING, problem + ", so some may be missing: " + failure.get());
        }
    }

    private static boolean readsWithoutInput(ProgramCommand program, Path file, Set<String> wanted)
            throws IOException, InterruptedException {
        if (!program.placeholders().isEmpty()) {
            // Only a round has an address for it.
            return false;
        }
        try (ChildProcess child = ChildProcess.start(program, Map.of())) {
            Process process = child.process();
            process.getOutputStream().close();
            child.copy(process.getInputStream(), OutputStream.nullOutputStream());
            child.copy(process.getErrorStream(), OutputStream.nullOutputStream());
            boolean hasEnded = false;
            for (int poll = 0; poll < MAX_POLLS && !hasEnded && !hasAll(file, wanted); poll++) {
                hasEnded = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
        return hasAll(file, wanted);
    }

    private static boolean hasAll(Path file, Set<String> wanted) throws IOException {
        List<String> names = read(file).stream().map(KnobDeclaration::name).toList();
        return !names.isEmpty() && names.containsAll(wanted);
    }

    private static List<KnobDeclaration> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(MAX_LIST_BYTES), UTF_8);
            List<String> wholeLines = text.substring(0, text.lastIndexOf('\n') + 1)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .sorted()
                    .toList();
            return KnobDeclaration.parse(wholeLines).stream()
                    .sorted(Comparator.comparing(KnobDeclaration::name))
                    .toList();
        }
    }

    /**
     * Returns the calls that a stopped tuning had found, or none. Another round might find other ones, and the stored
     * trials would then not fit.
     */
    public static List<KnobDeclaration> storedIn(Path tuningFile) {
        if (!Files.isRegularFile(tuningFile)) {
            return List.of();
        }
        try (JsonObjectReader lines = new JsonObjectReader(tuningFile)) {
            FileKind.TUNING.requireHeader(lines, tuningFile);
            Optional<JsonObjectText> header = lines.nextComplete();
            return header.isEmpty()
                    ? List.of()
                    : KnobDeclaration.parse(header.get().parse(TuningHeader::readKnobList));
        } catch (IOException | UsageException reportedWhenTheTuningOpensIt) {
            return List.of();
        }
    }
}
