package dev.hexpulse.examples.jellybean;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;

/** The kit's command line. Without a command it runs the bot's HTTP server. */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "A file with a saved frame, or with rows of terrain letters. Default: a generated map.");
    private static final Flag<Integer> TURNS =
            Flag.whole("--turns", Referee.TICKS, 1, 1_000_000, "The number of turns (ticks) in a round.");

    private Main() {}

    static Harness<Frame, Order> harness() {
        return Harness.of("jellybean", Main::start)
                .bot("example", () -> BeanBot.with(BeanBot.Weights.tuned()))
                .bot("greedy", () -> BeanBot.with(BeanBot.Weights.GREEDY))
                .seededBot("random", seed -> new RandomBot(new Random(seed)))
                .opponent("random")
                .flag(MAP)
                .flag(TURNS)
                .headlines("illegal")
                .thinkTime(Duration.ofMillis(90))
                .wire(RemoteBean::invite)
                .play(
                        "Runs the bot as an HTTP server, which the game calls on every tick.",
                        PlayCommand.FLAGS,
                        PlayCommand::run)
                .transcripts(new Protocol());
    }

    private static Referee start(Start start) throws IOException {
        Random random = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? Board.parse(SavedFiles.objectWith("map", map.get())) : Board.generate(random),
                start.flags().get(TURNS),
                random);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
