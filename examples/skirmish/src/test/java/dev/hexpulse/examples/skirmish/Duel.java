package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.game.Actions;
import java.util.Map;

/** Both bots in one program that needs no harness, and so can be bundled. */
final class Duel {
    private Duel() {}

    static String tracks() {
        StringBuilder text = new StringBuilder();
        for (int seed = 1; seed <= 3; seed++) {
            Battle battle = Battle.random(seed);
            Charger red = new Charger();
            Stalker blue = new Stalker();
            while (!battle.isOver()) {
                battle.step(
                        battle.isAsked(0)
                                ? Actions.of(red.act(battle.view(0)), Map.of())
                                : Actions.of(Map.of(), blue.act(battle.view(1))));
            }
            text.append(battle.tracks).append(battle.fallen);
        }
        return text.toString();
    }

    public static void main(String[] args) {
        System.out.print(tracks());
    }
}
