package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The kit's command line. Without a command it plays on a server, and takes the official kit's three arguments: host,
 * port and token.
 */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "A text file with . for a free cell and 1 to 3 for cover. Default: a generated map.");
    private static final Flag<Integer> SQUAD = Flag.whole("--squad", 5, 3, 5, "The number of troopers in each squad.");

    private Main() {}

    static Harness<Context, Move> harness() {
        return Harness.of("codetroopers", Main::start)
                .bot("example", SquadBot::new)
                .seededBot("greedy", SimpleBots::greedy)
                .seededBot("random", SimpleBots::random)
                .opponent("random")
                .teams("--players", 2, 4)
                .flag(MAP)
                .flag(SQUAD)
                .headlines("illegal")
                .thinkTime(Duration.ofSeconds(2))
                .wire(PlayCommand.DEFAULT_PORT, RemoteSquad::new)
                .play("Plays one round on a server.", List.of(PlayCommand.SERVER), PlayCommand::run)
                .transcripts(new TranscriptFormat());
    }

    private static Referee start(Start start) throws IOException {
        Random random = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? Maps.parse(SavedFiles.text(map.get())) : Maps.generate(random),
                start.teams(),
                start.flags().get(SQUAD),
                random);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
