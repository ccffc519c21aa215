package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.Harness;
import java.time.Duration;

/** The kit's command line. */
public final class Main {
    private Main() {}

    static Harness<Position, String> harness() {
        return Harness.of("ants", start -> new Referee(Maps.generate(start.random())))
                .bot("strategist", () -> new StrategistBot(StrategistBot.TRIES))
                .bot("harvester", HarvesterBot::new)
                .bot("starter", StarterBot::new)
                .protocol(new Protocol())
                .thinkTime(Duration.ofSeconds(1), Duration.ofMillis(100))
                .conform(first -> new Referee(first.view(0)));
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
