package dev.hexpulse.examples.datspulse;

import dev.hexpulse.cli.Launcher;

/** The entry point of {@code datspulse.jar}. */
public final class Main {
    static final Launcher LAUNCHER = Launcher.with("forager", Forager::new);

    private Main() {}

    /** Runs a command for the example bots; {@code --help} lists the commands. */
    public static void main(String[] args) {
        LAUNCHER.launch(args);
    }
}
