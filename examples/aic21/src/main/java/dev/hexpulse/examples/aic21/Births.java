package dev.hexpulse.examples.aic21;

/** Stocks become ants. */
final class Births {
    /** For both teams together, the dead included. */
    private static final int MOST_EVER = 200;

    private Births() {}

    /** The whole costs in the initial stocks are lost. */
    static void found(World world) {
        for (Nest nest : world.nests) {
            nest.health = world.get(Setting.BASE_INIT_HEALTH);
            nest.bread = world.get(Setting.COLONY_INITIAL_BREAD) % world.cost(Caste.WORKER)
                    + world.get(Setting.INIT_ANTS) * world.cost(Caste.WORKER);
            nest.grass = world.get(Setting.COLONY_INITIAL_GRASS) % world.cost(Caste.SOLDIER)
                    + world.get(Setting.INIT_SCORPIONS) * world.cost(Caste.SOLDIER);
        }
        breed(world);
    }

    /** Stocks are spent even if nobody is born for them. A game that has just ended gives one last ant at most. */
    static void breed(World world) {
        int room = Math.min(MOST_EVER - world.antsMade(), world.isOver() ? 1 : MOST_EVER);
        for (int team = 0; team < 2; team++) {
            Nest nest = world.nests.get(team);
            int soldiers = nest.grass / world.cost(Caste.SOLDIER);
            int owed = soldiers + nest.bread / world.cost(Caste.WORKER);
            nest.grass %= world.cost(Caste.SOLDIER);
            nest.bread %= world.cost(Caste.WORKER);
            for (int born = 0; born < owed && room > 0; born++, room--) {
                hatch(world, team, born < soldiers ? Caste.SOLDIER : Caste.WORKER);
            }
            nest.peak = Math.max(nest.peak, world.antsOf(team).size());
        }
        world.peak = Math.max(world.peak, world.ants.size());
    }

    private static void hatch(World world, int team, Caste caste) {
        Nest nest = world.nests.get(team);
        Ant ant = new Ant(world.antsMade(), team, caste, nest.base, world.health(caste));
        ant.arrival = world.arrivals++;
        world.ants.add(ant);
        nest.antsMade++;
        nest.soldiersMade += caste == Caste.SOLDIER ? 1 : 0;
    }
}
