package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.Harness;
import java.time.Duration;

/** The kit's command line. */
public final class Main {
    /**
     * The plans that {@code strategist} tries on each turn. A fixed number makes rounds repeatable. It takes about a
     * tenth of the time limit.
     */
    static final int TRIES = 100;

    private Main() {}

    static Harness<Position, String> harness() {
        return Harness.of("ants", start -> new Referee(Maps.generate(start.random())))
                .bot("strategist", () -> new StrategistBot(tries -> tries < TRIES))
                .bot("harvester", HarvesterBot::new)
                .bot("starter", StarterBot::new)
                .protocol(new Protocol())
                .thinkTime(Duration.ofSeconds(1), Duration.ofMillis(100))
                .traces(ConformanceCheck::differences);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
