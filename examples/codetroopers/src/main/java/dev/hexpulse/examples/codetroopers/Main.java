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

/** Gives the game its commands. Without one it plays with the official kit's three arguments: host, port and token. */
public final class Main {
    private static final Flag<Optional<Path>> MAP =
            Flag.file("--map", "Rows of . for free cells and 1 to 3 for cover. Default: a generated map.");
    private static final Flag<Integer> SQUAD = Flag.whole("--squad", 5, 3, 5, "The troopers of each player.");

    private Main() {}

    static Harness<Context, Move> harness() {
        return Harness.of("codetroopers", Main::start)
                .bot("example", SquadBot::new)
                .seededBot("greedy", Opponents::greedy)
                .seededBot("random", Opponents::random)
                .opponent("random")
                .teams("--players", 2, 4)
                .flag(MAP)
                .flag(SQUAD)
                .headlines("illegal")
                .thinkTime(Duration.ofSeconds(2))
                .wire(Play.USUAL_PORT, RemoteSquad::new)
                .play("Plays one game on a server.", List.of(Play.SERVER), Play::run)
                .transcripts(new Transcription());
    }

    private static Referee start(Start start) throws IOException {
        Random dice = start.random();
        Optional<Path> map = start.flags().get(MAP);
        return new Referee(
                map.isPresent() ? Maps.parse(SavedFiles.text(map.get())) : Maps.generate(dice),
                start.teams(),
                start.flags().get(SQUAD),
                dice);
    }

    /** {@code --help} lists the commands. */
    public static void main(String[] args) {
        harness().launch(args);
    }
}
