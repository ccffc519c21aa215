package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.game.Actions;
import java.util.Map;

/** Plays both bots against each other without the harness, so that the bundler can make one file of it. */
final class StandaloneRounds {
    private StandaloneRounds() {}

    static String tracks() {
        StringBuilder text = new StringBuilder();
        for (int seed = 1; seed <= 3; seed++) {
            Battle battle = Battle.random(seed);
            ChargerBot red = new ChargerBot();
            StalkerBot blue = new StalkerBot();
            while (!battle.isOver()) {
                battle.step(
                        battle.isAsked(0)
                                ? Actions.of(red.act(battle.view(0)), Map.of())
                                : Actions.of(Map.of(), blue.act(battle.view(1))));
            }
            text.append(battle.tracks).append(battle.dead);
        }
        return text.toString();
    }

    public static void main(String[] args) {
        System.out.print(tracks());
    }
}
