package dev.hexpulse.client;

/**
 * A strategy. One instance plays one round for one team, so its fields can hold whatever it wants to remember; a new
 * round gets a new instance. Static fields are different: they outlive a round, and all teams and parallel rounds of
 * one process share them.
 */
@FunctionalInterface
public interface Bot {
    /**
     * Says what the ants should do, through {@link Turn#send}. It is called once for each turn that the team sees. If
     * it throws, the intents given so far still count and the round goes on.
     */
    void play(Turn turn);
}
