package dev.hexpulse.client;

/**
 * Your strategy. One instance plays one round for one team, so it can keep its memory in its fields. Each new round
 * gets a new instance. Be careful with static fields: they keep their values after a round, and all teams and parallel
 * rounds of one process share them.
 */
@FunctionalInterface
public interface Bot {
    /**
     * Tells the ants what to do, through {@link Turn#send}. The SDK calls it once for each turn that the team sees. If
     * it throws, the intents given so far are still carried out and the round continues.
     */
    void play(Turn turn);
}
