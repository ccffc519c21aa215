package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Located;
import java.util.ArrayList;
import java.util.List;

/** What one ant should do this turn. Each call adds a choice; the first that is possible is carried out. */
public final class Intent {
    private final Ant ant;
    private final World world;
    private final List<Goal<Hex>> choices = new ArrayList<>();

    Intent(Ant ant, World world) {
        this.ant = ant;
        this.world = world;
    }

    /** Goes to whichever of the things is cheapest to reach. */
    public Intent toNearest(Iterable<? extends Located> things) {
        List<Hex> places = new ArrayList<>();
        things.forEach(thing -> places.add(thing.position()));
        choices.add(Goal.anyOf(places));
        return this;
    }

    /** Goes to the anthill, where a load is delivered, and keeps off the hex on which ants are born. */
    public Intent home() {
        choices.add(Goal.anyOf(world.arena().home().stream()
                .filter(hex -> !hex.equals(world.spot()))
                .toList()));
        return this;
    }

    /** Falls back on going to the nearest hex that was never seen. */
    public Intent orExplore() {
        choices.add(Goal.anyOf(world.terrain().frontier()));
        return this;
    }

    Ant ant() {
        return ant;
    }

    List<Goal<Hex>> choices() {
        return choices;
    }
}
