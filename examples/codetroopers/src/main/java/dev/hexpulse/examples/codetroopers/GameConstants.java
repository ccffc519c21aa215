package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;

/**
 * The game's constants, which the server sends first. The 32 fields are grouped into records, in the protocol's order.
 */
record GameConstants(
        int moveCount,
        Scoring scoring,
        int stanceChangeCost,
        PerStance<Integer> moveCost,
        Commander commander,
        Aid heal,
        Sniper sniper,
        Grenade grenade,
        Aid medikit,
        Ration ration) {
    /** The values of the contest. */
    static final GameConstants OFFICIAL = new GameConstants(
            50,
            new Scoring(100, 50, 25, 1),
            2,
            new PerStance<>(2, 4, 6),
            new Commander(2, 5, 10, 5),
            new Aid(1, 5, 3),
            new Sniper(new PerStance<>(0.0, 0.5, 1.0), new PerStance<>(0.0, 1.0, 2.0), 1),
            new Grenade(8, 5, 80, 60),
            new Aid(2, 50, 30),
            new Ration(2, 5));

    record Scoring(int lastPlayer, int player, int trooper, double damageFactor) {}

    record Commander(int auraPoints, double auraRange, int reconCost, int reconMaxOffset) {}

    /** The hitpoints that a medic or a medikit gives to another trooper, and to its user. */
    record Aid(int cost, int other, int self) {}

    record Sniper(PerStance<Double> stealth, PerStance<Double> extraRange, double scoutNegation) {}

    record Grenade(int cost, double range, int direct, int collateral) {
        int damage(Square target, Square victim) {
            return target.equals(victim) ? direct : Terrain.isWithin(target, victim, 1) ? collateral : 0;
        }
    }

    record Ration(int cost, int points) {}

    /**
     * Returns how far a trooper would shoot in a stance. {@code Trooper.shootingRange()} is the range in its current
     * stance.
     */
    double shootingRange(Trooper trooper, Stance stance) {
        return trooper.shootingRange()
                + (trooper.role() == Role.SNIPER
                        ? sniper.extraRange().in(stance) - sniper.extraRange().in(trooper.stance())
                        : 0);
    }
}
