package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/** The bot {@code charger}. It attacks any enemy that it sees, and explores until it sees one. */
final class ChargerBot implements Strategy<View, Map<Archer, List<Hex>>> {
    private final Navigator navigator = new Navigator();

    @Override
    public Map<Archer, List<Hex>> act(View view) {
        navigator.update(view);
        return navigator.planMoves(view, archer -> navigator.attackGoal(view));
    }
}
