package dev.hexpulse.harness.internal.cold;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps a program on one core, where the machine can do that.
 *
 * @param prefix the words before the program's command; empty if it cannot be pinned
 */
public record CorePinning(List<String> prefix) {
    private static final Pattern LAST_CORE = Pattern.compile("(?m)^Cpus_allowed_list:.*?(\\d+)$");
    private static final String JAVA_OPTIONS = "JAVA_TOOL_OPTIONS";
    private static final long SECONDS_TO_TRY = 10;

    /** Tries Linux's {@code taskset} on the last core that this process may use, which is usually the least busy. */
    public static CorePinning ofThisMachine() throws InterruptedException {
        try {
            Matcher core =
                    LAST_CORE.matcher(Files.readString(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1));
            if (core.find()) {
                CorePinning pinning = new CorePinning(List.of("taskset", "-c", core.group(1)));
                try (ChildProcess trial = ChildProcess.start(pinning.pin(ProgramCommand.parse("true")), Map.of())) {
                    if (trial.process().waitFor(SECONDS_TO_TRY, TimeUnit.SECONDS)
                            && trial.process().exitValue() == 0) {
                        return pinning;
                    }
                }
            }
            return new CorePinning(List.of());
        } catch (IOException noLinuxOrNoTaskset) {
            return new CorePinning(List.of());
        }
    }

    /** Tells whether a program really gets only one core. */
    public boolean isPinned() {
        return !prefix.isEmpty();
    }

    ProgramCommand pin(ProgramCommand program) {
        return new ProgramCommand(
                Stream.concat(prefix.stream(), program.words().stream()).toList());
    }

    /** Without pinning, a JVM at least chooses the collector and the compiler threads of a machine with one core. */
    Map<String, String> variables() {
        String options = System.getenv().getOrDefault(JAVA_OPTIONS, "");
        return isPinned() ? Map.of() : Map.of(JAVA_OPTIONS, (options + " -XX:ActiveProcessorCount=1").strip());
    }
}
