package dev.hexpulse.examples.datspulse;

import dev.hexpulse.cli.Launcher;
import dev.hexpulse.examples.datspulse.colony.Colony;

/** The entry point of {@code datspulse.jar}. */
public final class Main {
    static final Launcher LAUNCHER = Launcher.with("forager", Forager::new)
            .and("wanderer", Wanderer::new)
            .and("barebones", Barebones::new)
            .and("raider", Raider::new)
            .and("colony", Colony::new);

    private Main() {}

    /** Runs a command for the example bots; {@code --help} lists the commands. */
    public static void main(String[] args) {
        LAUNCHER.launch(args);
    }
}
