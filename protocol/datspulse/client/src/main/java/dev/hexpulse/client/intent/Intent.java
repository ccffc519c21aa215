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
 * <p>An intent lasts one turn, so give it again on the next. Routes count the cost of dirt, prefer ground without acid,
 * and never cross enough acid to kill the ant. They do not stop within range of enemy anthills, and they keep the
 * team's spot free for births. Each method returns this intent.
 */
public final class Intent {
    private record Place(Hex position) implements Located {}

    final Ant ant;
    final List<IntentChoice> choices = new ArrayList<>();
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
     * Goes to any hex at most {@code range} steps from this one, which may itself be impassable or occupied.
     *
     * @throws IllegalArgumentException if the range is negative
     */
    public Intent near(Hex hex, int range) {
        if (range < 0) {
            throw new IllegalArgumentException("a range cannot be negative, but is " + range);
        }
        return add(new IntentChoice.GoTo(requireWithinLimit(hex), range));
    }

    /**
     * Goes to the thing that is cheapest to reach. If the things are far away, it compares only the four nearest.
     *
     * <p>For {@link Food}, it skips piles that this ant cannot pick up, and piles that nearer ants will empty. Any
     * other thing is a <i>post</i>: a hex for one ant of each kind. An ant that stands on a post keeps it. A hex of
     * acid is used as a post only if it has food. If all posts are taken and no later choice is possible, the ant waits
     * near them, where it blocks nobody.
     */
    public Intent toNearest(Iterable<? extends Located> things) {
        // List.copyOf does not copy a list that cannot change, such as the world's own.
        return add(new IntentChoice.Nearest(
                things instanceof List<? extends Located> list
                        ? List.copyOf(list)
                        : StreamSupport.stream(things.spliterator(), false).toList(),
                world));
    }

    /** Like {@link #toNearest(Iterable)}, for plain hexes. */
    public Intent toNearest(Collection<Hex> hexes) {
        return add(new IntentChoice.Nearest(
                hexes.stream().map(Intent::requireWithinLimit).map(Place::new).toList(), world));
    }

    /**
     * Goes to the pile with the most calories per step of the walk there and home. It does not count the food that
     * other ants will take.
     */
    public Intent gather() {
        return add(new IntentChoice.Gather());
    }

    /**
     * Goes to the anthill and delivers the ant's load. The anthill accepts about one ant of each kind per turn. If more
     * arrive, those with the most calories go first, and the others wait on hexes that leave lanes open. An ant without
     * a load waits near the anthill, where it does not block the loaded ants.
     */
    public Intent home() {
        return add(new IntentChoice.Home());
    }

    /** Goes to the nearest unexplored place that no other ant is about to see. */
    public Intent explore() {
        return add(new IntentChoice.Explore());
    }

    /**
     * Goes next to the nearest enemy in sight. An ant attacks automatically on each turn that it starts next to an
     * enemy.
     */
    public Intent attack() {
        return add(new IntentChoice.Attack(world.enemies()));
    }

    /** Like {@link #attack()}, for this enemy, where it was seen. */
    public Intent attack(Enemy enemy) {
        return add(new IntentChoice.Attack(List.of(enemy)));
    }

    /**
     * Goes next to the nearest enemy anthill that has nectar left, to steal it. This is possible only if the ant has
     * room for nectar and would survive the anthill's attack.
     */
    public Intent raid() {
        return add(new IntentChoice.Raid(world.enemyAnthills()));
    }

    /** Like {@link #raid()}, for this anthill. */
    public Intent raid(Anthill anthill) {
        return add(new IntentChoice.Raid(List.of(anthill)));
    }

    /**
     * Runs to the safest hex that the ant can reach on this turn. This is possible only if its hex is
     * {@linkplain World#threatAt threatened}, so make it the first choice.
     */
    public Intent flee() {
        return add(new IntentChoice.Flee());
    }

    /** Stays, and does not make way for teammates. The ant still steps off acid and off the team's spot. */
    public Intent hold() {
        return add(new IntentChoice.Hold());
    }

    /**
     * Walks exactly this path, which does not include the ant's own hex. The planner keeps the other ants out of the
     * way, but does not protect this one from acid or enemies. The choice is not possible if the server would reject
     * the path, or known rock is on it. The path is cut before a hex that may be off the map.
     */
    public Intent along(List<Hex> path) {
        return add(new IntentChoice.Walk(
                path.stream().map(Intent::requireWithinLimit).toList(), false));
    }

    void verbatim(List<Hex> path) {
        add(new IntentChoice.Walk(path.stream().map(Intent::requireWithinLimit).toList(), true));
    }

    /** Does nothing. It makes a chain of choices easier to read, as in {@code attack().or().raid()}. */
    public Intent or() {
        return this;
    }

    /** The same as {@link #gather()}; it reads better after another choice. */
    public Intent orGather() {
        return gather();
    }

    /** The same as {@link #home()}; it reads better after another choice. */
    public Intent orHome() {
        return home();
    }

    /** The same as {@link #explore()}; it reads better after another choice. */
    public Intent orExplore() {
        return explore();
    }

    /** The same as {@link #hold()}; it reads better after another choice. */
    public Intent orHold() {
        return hold();
    }

    /**
     * Sets the ant's priority. When two ants want the same pile or hex, the one with the higher priority gets it. The
     * default is 0. With equal priorities, a loaded ant gets the hex.
     */
    public Intent withPriority(int priority) {
        return change(() -> this.priority = priority);
    }

    /** Allows the ant to stop on hexes that enemy anthills attack. */
    public Intent bravingAnthills() {
        return change(() -> bravesAnthills = true);
    }

    /** Makes the route prefer hexes that enemies cannot attack, and that are far from enemy anthills. */
    public Intent avoidingEnemies() {
        return change(() -> avoidsEnemies = true);
    }

    /**
     * Makes the route take a detour of up to a few turns instead of crossing acid. Ants never regain health, so this is
     * worth it on a long trip.
     */
    public Intent avoidingAcid() {
        return change(() -> avoidsAcid = true);
    }

    /**
     * Rejects a coordinate that is out of range here, in the bot's own call. Later it would break the planning of all
     * ants.
     */
    private static Hex requireWithinLimit(Hex hex) {
        if (!WireHex.isWithinLimit(hex)) {
            throw new IllegalArgumentException(hex + " is beyond the limit of +/-1,000,000 for coordinates");
        }
        return hex;
    }

    private Intent add(IntentChoice choice) {
        return change(() -> choices.add(choice));
    }

    private Intent change(Runnable change) {
        owner.whileOpen(change);
        return this;
    }
}
