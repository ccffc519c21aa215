package dev.hexpulse.bundler;

import dev.hexpulse.bundler.internal.BundleCommand;
import java.io.PrintStream;

/** Runs the bundler, from a shell or from a build. It needs a JDK, and not just a runtime. */
public final class Bundler {
    private Bundler() {}

    /** Returns if it succeeded, and otherwise ends the JVM: with 1 for a failure, and 2 for wrong usage. */
    public static void main(String[] args) {
        int status = execute(System.out, System.err, args);
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Like {@link #main}, but returns the exit status. {@code --help} lists the flags. */
    public static int execute(PrintStream out, PrintStream err, String... args) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            err.println("error: this Java has no compiler; run the bundler on a JDK");
            return 1;
        }
        return BundleCommand.execute(out, err, args);
    }
}
