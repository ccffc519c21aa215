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

/** Gives the game its commands. Without one it serves the bot. */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "A saved frame, or rows of the terrain's letters. Default: a generated map.");
    private static final Flag<Integer> TURNS =
            Flag.whole("--turns", Referee.TICKS, 1, 1_000_000, "The ticks in the match.");

    private Main() {}

    static Harness<Frame, Order> harness() {
        return Harness.of("jellybean", Main::start)
                .bot("example", () -> BeanBot.with(BeanBot.Taste.shrewd()))
                .bot("greedy", () -> BeanBot.with(BeanBot.Taste.GREEDY))
                .seededBot("random", seed -> new Wanderer(new Random(seed)))
                .opponent("random")
                .flag(MAP)
                .flag(TURNS)
                .headlines("illegal")
                .thinkTime(Duration.ofMillis(90))
                .wire(RemoteBean::invite)
                .play("Serves the bot, for the game to call.", Play.FLAGS, Play::run)
                .transcripts(new Wire());
    }

    private static Referee start(Start start) throws IOException {
        Random dice = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? Board.parse(SavedFiles.objectWith("map", map.get())) : Board.generate(dice),
                start.flags().get(TURNS),
                dice);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
