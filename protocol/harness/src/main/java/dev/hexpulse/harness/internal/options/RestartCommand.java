package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.util.List;
import java.util.stream.Stream;

/** Writes commands that start this program again. */
public final class RestartCommand {
    private RestartCommand() {}

    /** Returns the command with these arguments, as far as the JVM tells how it was started. */
    public static ProgramCommand with(List<String> arguments) {
        String command = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        String main = command.replaceAll(" .*", "");
        Stream<String> start = classPath.isEmpty()
                ? Stream.of("java", "-p", System.getProperty("jdk.module.path", "."), "-m", main)
                : command.startsWith(classPath)
                        ? Stream.of("java", "-jar", classPath)
                        : Stream.of("java", "-cp", classPath, main);
        return new ProgramCommand(Stream.concat(start, arguments.stream()).toList());
    }
}
