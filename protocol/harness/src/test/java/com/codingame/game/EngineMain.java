package com.codingame.game;

import com.codingame.gameengine.runner.MultiplayerGameRunner;
import java.io.File;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays one game on the engine's own runner, as referees for cg-brutaltester do. */
public final class EngineMain {
    private static final String NEEDED =
            ".*(test-classes|/(core-4|guice|guava|gson|commons-logging|javax.inject|aopalliance)[^/]*)";

    private EngineMain() {}

    /** Takes {@code -p1 CMD -p2 CMD -d seed=N}, and prints the scores, and then how many answers the first bot gave. */
    public static void main(String[] args) {
        // The engine takes over both streams.
        PrintStream out = System.out;
        System.setOut(System.err);
        MultiplayerGameRunner runner = new MultiplayerGameRunner();
        runner.setSeed(Long.valueOf(args[5].replace("seed=", "")));
        runner.addAgent(args[1]);
        runner.addAgent(args[3]);
        var result = runner.simulate();
        Map<Integer, Integer> scores = result.scores;
        out.println(scores.get(0) + "\n" + scores.get(1));
        out.println("answers="
                + result.outputs.get("0").stream()
                        .filter(text -> text != null && !text.isEmpty())
                        .count());
        System.exit(0);
    }

    /** Returns the entries of the tests' class path that have this game, the engine's core and its libraries. */
    public static List<String> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.replace('\\', '/').matches(NEEDED))
                .toList();
    }
}
