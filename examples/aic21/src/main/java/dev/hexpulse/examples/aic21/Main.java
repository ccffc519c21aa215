package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** The kit's command line. Without a command it plays one ant, as the contest's server expects. */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "A map.json of the contest. Default: a generated map.");
    private static final Flag<Optional<Path>> CONFIG =
            Flag.file("--config", "A map.config of the contest. Default: the settings of the official client kit.");

    private Main() {}

    static Harness<AntInput, Answer> harness(Map<String, String> environment) {
        return Harness.of("aic21", Main::start)
                .seededBot("example", AntBot::create)
                .seededBot("greedy", seed -> AntInput.createdOnBriefing(seed, GreedyBot::new))
                .seededBot("random", seed -> AntInput.createdOnBriefing(seed, RandomBot::new))
                .opponent("random")
                .flag(MAP)
                .flag(CONFIG)
                .headlines("illegal")
                .thinkTime(Duration.ofSeconds(3))
                .wire(RemoteAnt::new)
                .play(
                        "Plays one ant on a server. Reads the environment variables"
                                + " AICHostIP, AICHostPort, AICToken and AICRetryDelay.",
                        List.of(),
                        new PlayCommand(environment))
                .transcripts(new Protocol())
                .traces(ConformanceCheck::differences);
    }

    static Referee start(Start start) throws IOException {
        Random random = start.random();
        Optional<Path> config = start.flags().get(CONFIG);
        Map<Setting, Double> settings = config.isPresent() ? Setting.read(config.get()) : Setting.defaults();
        int turns = Objects.requireNonNull(settings.get(Setting.GAME_MAXIMUM_TURN_COUNT))
                .intValue();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                new World(
                        map.isPresent() ? Maps.read(map.get(), turns, random) : Maps.generate(turns, random), settings),
                random);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness(System.getenv()).launch(args);
    }
}
