package dev.hexpulse.examples.aic21;

/** Turns the bread and grass of each colony into new ants. */
final class Spawning {
    /** The most ants that can be born in a round, for both teams together, including those that have died. */
    private static final int MAX_ANTS_BORN = 200;

    private Spawning() {}

    /**
     * Creates the first ants. Of the initial bread and grass, a colony keeps only the remainder after division by the
     * cost of an ant.
     */
    static void spawnFirstAnts(World world) {
        for (Colony colony : world.colonies) {
            colony.health = world.get(Setting.BASE_INIT_HEALTH);
            colony.bread = world.get(Setting.COLONY_INITIAL_BREAD) % world.cost(AntType.WORKER)
                    + world.get(Setting.INIT_ANTS) * world.cost(AntType.WORKER);
            colony.grass = world.get(Setting.COLONY_INITIAL_GRASS) % world.cost(AntType.SOLDIER)
                    + world.get(Setting.INIT_SCORPIONS) * world.cost(AntType.SOLDIER);
        }
        spawn(world);
    }

    /**
     * Creates the ants that each colony can pay for. A colony pays even if a limit prevents the birth. After the last
     * turn, at most one ant is born.
     */
    static void spawn(World world) {
        int room = Math.min(MAX_ANTS_BORN - world.antsMade(), world.isOver() ? 1 : MAX_ANTS_BORN);
        for (int team = 0; team < 2; team++) {
            Colony colony = world.colonies.get(team);
            int soldiers = colony.grass / world.cost(AntType.SOLDIER);
            int paidFor = soldiers + colony.bread / world.cost(AntType.WORKER);
            colony.grass %= world.cost(AntType.SOLDIER);
            colony.bread %= world.cost(AntType.WORKER);
            for (int born = 0; born < paidFor && room > 0; born++, room--) {
                addAnt(world, team, born < soldiers ? AntType.SOLDIER : AntType.WORKER);
            }
            colony.peak = Math.max(colony.peak, world.antsOf(team).size());
        }
        world.peak = Math.max(world.peak, world.ants.size());
    }

    private static void addAnt(World world, int team, AntType type) {
        Colony colony = world.colonies.get(team);
        Ant ant = new Ant(world.antsMade(), team, type, colony.base, world.health(type));
        ant.arrival = world.arrivals++;
        world.ants.add(ant);
        colony.antsMade++;
        colony.soldiersMade += type == AntType.SOLDIER ? 1 : 0;
    }
}
