package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

/** The kit's command line. Without a command it plays on a server. */
public final class Main {
    private static final Flag<Optional<Path>> MAP = Flag.file(
            "--map", "A file with a saved reply, whose size, fences and food are used. Default: a generated map.");
    private static final Flag<Integer> TURNS =
            Flag.whole("--turns", 300, 1, Integer.MAX_VALUE, "The number of turns (ticks) in a round.");

    private Main() {}

    static Harness<State, Orders> harness(PlayCommand play) {
        return Harness.of("snake3d", Main::start)
                .bot("example", SnakeBot::create)
                .bot("greedy", () -> SimpleBots::greedy)
                .seededBot("random", SimpleBots::random)
                .opponent("random")
                .teams(1, 8, 200)
                .flag(MAP)
                .flag(TURNS)
                .headlines("illegal")
                .wire(8080, RemoteTeam::new)
                .play(
                        "Plays on a server, with the token from the environment variable " + PlayCommand.TOKEN + ".",
                        PlayCommand.FLAGS,
                        play)
                .transcripts(new Protocol());
    }

    private static Referee start(Start start) throws IOException {
        Random random = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? InitialMap.read(map.get()) : InitialMap.generate(random),
                start.teams(),
                start.flags().get(TURNS),
                random);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness(new PlayCommand(System.getenv(), Ticker.system())).launch(args);
    }
}
