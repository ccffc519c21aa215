package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.Harness;
import java.time.Duration;

/** Gives the game its commands. */
public final class Main {
    /** A fixed number makes its games repeat, and takes a tenth of a turn's time. */
    static final int TRIES = 100;

    private Main() {}

    static Harness<Position, String> harness() {
        return Harness.of("ants", start -> new Referee(Maps.generate(start.random())))
                .bot("strategist", () -> new Strategist(tries -> tries < TRIES))
                .bot("harvester", Harvester::new)
                .bot("starter", Starter::new)
                .text(new Wire())
                .thinkTime(Duration.ofSeconds(1), Duration.ofMillis(100))
                .transcripts(new Wire())
                .traces(Conformance::differences);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
