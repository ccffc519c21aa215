package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.internal.process.ScratchFolder;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The options with which a JVM waits for a debugger at a {@link DebuggerStop}. Only this machine can attach. */
public final class DebugSession implements Closeable {
    /** The port that debuggers for Java offer by default. */
    public static final int USUAL_PORT = 5005;

    private static final String HOST = "127.0.0.1";
    private static final String VARIABLE = "JAVA_TOOL_OPTIONS";
    private static final int TRIES_TO_FIND_A_JVM = 150;
    private static final int MILLIS_BETWEEN_TRIES = 10;

    private final int port;
    private final ScratchFolder folder;

    /** Fails if the port is taken. */
    public DebugSession(int port) throws IOException {
        this.port = port;
        try (ServerSocket free = new ServerSocket()) {
            free.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
        } catch (IOException e) {
            throw new IOException(
                    "a debugger cannot use port " + port + " (" + e.getMessage() + "); choose another" + " with --port",
                    e);
        }
        folder = new ScratchFolder();
    }

    /** Returns the command that attaches the JDK's debugger. */
    public static String attachCommand(int port) {
        return File.separatorChar == '\\'
                ? "jdb -connect com.sun.jdi.SocketAttach:hostname=" + HOST + ",port=" + port
                : "jdb -attach " + HOST + ":" + port;
    }

    /** Tells whether a JVM with these arguments, in this environment, has a debug agent. */
    public static boolean hasDebugAgent(Stream<String> arguments) {
        return Stream.concat(arguments, Stream.ofNullable(System.getenv(VARIABLE)))
                .anyMatch(word -> word.contains("-agentlib:jdwp") || word.contains("-Xrunjdwp"));
    }

    /** Returns the JVM's option. The agent insists on a command to launch when it stops, so it gets an idle one. */
    public String agentOption() {
        return "-agentlib:jdwp=transport=dt_socket,server=y,quiet=y,address=" + HOST + ":" + port + ",onthrow="
                + DebuggerStop.TurnStarts.class.getName() + ",launch="
                + (File.separatorChar == '\\' ? "cmd /c rem" : "true");
    }

    /** Returns the variables that make a program in Java stop when it reads more than so many bytes. */
    public Map<String, String> stopAfter(long bytes) throws IOException {
        Path jar = folder.path().resolve("agent.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", DebuggerStop.class.getName());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : DebuggerStop.class.getNestMembers()) {
                out.putNextEntry(new JarEntry(ScratchFolder.fileOf(type)));
                out.write(ScratchFolder.bytesOf(type));
            }
        }
        String options = Objects.requireNonNullElse(System.getenv(VARIABLE), "") + " \"" + agentOption()
                + "\" -javaagent:" + jar + "=" + bytes + "," + folder.path();
        return Map.of(VARIABLE, options.strip());
    }

    /** Tells whether the program runs on a JVM. It gives one that has just been started a moment to say so. */
    public boolean isJvm() throws InterruptedException {
        Path started = folder.path().resolve(DebuggerStop.STARTED);
        for (int tries = 0; tries < TRIES_TO_FIND_A_JVM && !Files.exists(started); tries++) {
            Thread.sleep(MILLIS_BETWEEN_TRIES);
        }
        return Files.exists(started);
    }

    /** Tells whether the program has come to its stop. */
    public boolean hasStopped() {
        return Files.exists(folder.path().resolve(DebuggerStop.STOPPED));
    }

    @Override
    public void close() {
        folder.close();
    }
}
