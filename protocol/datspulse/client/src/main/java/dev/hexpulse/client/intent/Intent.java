package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.WireHex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.StreamSupport;

/**
 * What one ant should do this turn. Each call adds a choice, and the first that is possible is carried out:
 *
 * <pre>{@code
 * turn.send(ant).flee().orGather().or().attack().orExplore();
 * }</pre>
 *
 * <p>An intent lasts one turn, so state it again on the next. Routes respect dirt, shy from acid and never lead an ant
 * to its death in it, do not stop within reach of enemy anthills, and keep the team's spot free for births. Each method
 * returns this intent.
 */
public final class Intent {
    private record Place(Hex position) implements Located {}

    final Ant ant;
    final List<Choice> choices = new ArrayList<>();
    int priority;
    boolean bravesAnthills;
    boolean avoidsEnemies;
    boolean avoidsAcid;

    private final Intents owner;
    private final World world;

    Intent(Ant ant, Intents owner, World world) {
        this.ant = ant;
        this.owner = owner;
        this.world = world;
    }

    /** Goes to a hex, seen or not, and stays there. */
    public Intent to(Hex hex) {
        return near(hex, 0);
    }

    /**
     * Goes to within some steps of a hex, which may be solid or taken.
     *
     * @throws IllegalArgumentException if the range is negative
     */
    public Intent near(Hex hex, int range) {
        if (range < 0) {
            throw new IllegalArgumentException("a range cannot be negative, but is " + range);
        }
        return add(new Choice.GoTo(requireOnWire(hex), range));
    }

    /**
     * Goes to whichever of the things is cheapest to reach; among far ones, only the four nearest are compared. Of
     * {@link Food}, it leaves out what this ant cannot pick up and what nearer ants will take. Any other thing is a
     * post for one ant of each kind, which the ant that stands on it keeps. Acid without food is no post. If all are
     * taken and no later choice is possible, the ant waits near them, out of the way.
     */
    public Intent toNearest(Iterable<? extends Located> things) {
        // List.copyOf does not copy a list that cannot change, such as the world's own.
        return add(new Choice.Nearest(
                things instanceof List<? extends Located> list
                        ? List.copyOf(list)
                        : StreamSupport.stream(things.spliterator(), false).toList(),
                world));
    }

    /** Like {@link #toNearest(Iterable)}, for plain hexes. */
    public Intent toNearest(Collection<Hex> hexes) {
        return add(new Choice.Nearest(
                hexes.stream().map(Intent::requireOnWire).map(Place::new).toList(), world));
    }

    /** Goes to the pile that gives the most calories for the walk there and home, of those that others leave for it. */
    public Intent gather() {
        return add(new Choice.Gather());
    }

    /**
     * Delivers its load. The anthill takes about one ant of each kind a turn; in a crowd the richest loads go first,
     * and the others wait where they leave lanes open. Without a load it waits near the anthill, out of their way.
     */
    public Intent home() {
        return add(new Choice.Home());
    }

    /** Goes to the nearest unexplored place that no other ant is about to see. */
    public Intent explore() {
        return add(new Choice.Explore());
    }

    /** Goes next to the nearest enemy in sight. An ant strikes by itself, on each turn that it starts beside one. */
    public Intent attack() {
        return add(new Choice.Attack(world.enemies()));
    }

    /** Like {@link #attack()}, for this enemy, where it was seen. */
    public Intent attack(Enemy enemy) {
        return add(new Choice.Attack(List.of(enemy)));
    }

    /**
     * Goes next to the nearest enemy anthill with nectar left, if it has room for nectar and can bear the anthill's
     * blow.
     */
    public Intent raid() {
        return add(new Choice.Raid(world.enemyAnthills()));
    }

    /** Like {@link #raid()}, for this anthill. */
    public Intent raid(Anthill anthill) {
        return add(new Choice.Raid(List.of(anthill)));
    }

    /**
     * Runs to the safest hex in reach. It is possible only under {@linkplain World#threatAt threat}, so put it first.
     */
    public Intent flee() {
        return add(new Choice.Flee());
    }

    /** Stays, and is not asked aside. It still steps off acid and off the team's spot. */
    public Intent hold() {
        return add(new Choice.Hold());
    }

    /**
     * Walks exactly these hexes, without its own, at its own risk; the other ants keep clear. It is impossible if the
     * server would drop it or known rock would stop it, and it is cut before a hex that may be off the map.
     */
    public Intent along(List<Hex> path) {
        return add(new Choice.Walk(path.stream().map(Intent::requireOnWire).toList(), false));
    }

    void verbatim(List<Hex> path) {
        add(new Choice.Walk(path.stream().map(Intent::requireOnWire).toList(), true));
    }

    /** Does nothing, but reads well before a fall-back. */
    public Intent or() {
        return this;
    }

    /** Falls back on {@link #gather()}. */
    public Intent orGather() {
        return gather();
    }

    /** Falls back on {@link #home()}. */
    public Intent orHome() {
        return home();
    }

    /** Falls back on {@link #explore()}. */
    public Intent orExplore() {
        return explore();
    }

    /** Falls back on {@link #hold()}. */
    public Intent orHold() {
        return hold();
    }

    /** Sets who gets a contested pile or hex: the higher. The default is 0; among equals, loaded ants go first. */
    public Intent withPriority(int priority) {
        return change(() -> this.priority = priority);
    }

    /** Lets the route stop within reach of enemy anthills. */
    public Intent bravingAnthills() {
        return change(() -> bravesAnthills = true);
    }

    /** Makes the route shy from hexes that enemies can strike, and from the land around their anthills. */
    public Intent avoidingEnemies() {
        return change(() -> avoidsEnemies = true);
    }

    /**
     * Makes the route take a detour of a few turns rather than cross acid. Health never returns, so on a long trip that
     * pays.
     */
    public Intent avoidingAcid() {
        return change(() -> avoidsAcid = true);
    }

    /** A wild coordinate must fail here, in the bot, and not later in the planning of every ant. */
    private static Hex requireOnWire(Hex hex) {
        if (!WireHex.isWithinLimit(hex)) {
            throw new IllegalArgumentException(hex + " is beyond the limit of +/-1,000,000 for coordinates");
        }
        return hex;
    }

    private Intent add(Choice choice) {
        return change(() -> choices.add(choice));
    }

    private Intent change(Runnable change) {
        owner.whileOpen(change);
        return this;
    }
}
