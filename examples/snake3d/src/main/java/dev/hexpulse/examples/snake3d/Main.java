package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

/** Gives the game its commands. Without one it plays on a server. */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "A saved reply, for its size, fences and food. Default: a generated map.");
    private static final Flag<Integer> TURNS =
            Flag.whole("--turns", 300, 1, Integer.MAX_VALUE, "The ticks in the match.");

    private Main() {}

    static Harness<State, Orders> harness(Play play) {
        return Harness.of("snake3d", Main::start)
                .bot("example", SnakeBot::create)
                .bot("greedy", () -> Opponents::greedy)
                .seededBot("random", Opponents::random)
                .opponent("random")
                .teams(1, 8, 200)
                .flag(MAP)
                .flag(TURNS)
                .headlines("illegal")
                .wire(8080, RemoteTeam::new)
                .play("Plays on a server, with the token from " + Play.TOKEN + ".", Play.FLAGS, play)
                .transcripts(new Wire());
    }

    private static Referee start(Start start) throws IOException {
        Random dice = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? Landscape.read(map.get()) : Landscape.generate(dice),
                start.teams(),
                start.flags().get(TURNS),
                dice);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness(new Play(System.getenv(), Ticker.system())).launch(args);
    }
}
