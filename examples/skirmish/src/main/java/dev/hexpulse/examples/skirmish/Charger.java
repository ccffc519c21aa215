package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/** Goes for whatever it sees, and explores until it sees something. */
final class Charger implements Strategy<View, Map<Archer, List<Hex>>> {
    private final Scouting scouting = new Scouting();

    @Override
    public Map<Archer, List<Hex>> act(View view) {
        scouting.update(view);
        return scouting.march(view, archer -> scouting.hunt(view));
    }
}
