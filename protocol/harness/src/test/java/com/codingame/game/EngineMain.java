package com.codingame.game;

import com.codingame.gameengine.runner.MultiplayerGameRunner;
import java.io.PrintStream;
import java.util.Map;

/** Plays one game, as referees for cg-brutaltester do. */
public final class EngineMain {
    private EngineMain() {}

    /** Takes {@code -p1 CMD -p2 CMD -d seed=N}. */
    public static void main(String[] args) {
        // The engine takes over both streams.
        PrintStream out = System.out;
        MultiplayerGameRunner runner = new MultiplayerGameRunner();
        runner.setSeed(Long.valueOf(args[5].replace("seed=", "")));
        runner.addAgent(args[1]);
        runner.addAgent(args[3]);
        Map<Integer, Integer> scores = runner.simulate().scores;
        out.println(scores.get(0) + "\n" + scores.get(1));
        System.exit(0);
    }
}
