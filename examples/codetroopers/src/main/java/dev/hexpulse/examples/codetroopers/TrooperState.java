package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One trooper as the referee keeps it. */
final class TrooperState {
    static final int FULL_HEALTH = 100;

    record RoleStats(
            int health, int points, int vision, int range, int shootCost, PerStance<Integer> damage, Set<Item> items) {}

    final int player;
    final Role role;
    final RoleStats stats;
    final Set<Item> items = EnumSet.noneOf(Item.class);
    Square position;
    Stance stance = Stance.STANDING;
    int health;
    int points;

    TrooperState(int player, Role role, Square position) {
        this.player = player;
        this.role = role;
        this.position = position;
        stats = switch (role) {
            case COMMANDER -> new RoleStats(100, 10, 8, 7, 3, new PerStance<>(15, 20, 25), Set.of());
            case FIELD_MEDIC -> new RoleStats(100, 10, 7, 5, 2, new PerStance<>(9, 12, 15), Set.of(Item.MEDIKIT));
            case SOLDIER -> new RoleStats(120, 10, 7, 8, 4, new PerStance<>(25, 30, 35), Set.of(Item.GRENADE));
            case SNIPER -> new RoleStats(100, 10, 7, 10, 9, new PerStance<>(65, 80, 95), Set.of());
            case SCOUT -> new RoleStats(100, 12, 9, 6, 4, new PerStance<>(20, 25, 30), Set.of(Item.FIELD_RATION));
        };
        health = stats.health();
        items.addAll(stats.items());
    }

    double range(GameConstants game) {
        return stats.range() + (role == Role.SNIPER ? game.sniper().extraRange().in(stance) : 0);
    }

    boolean sees(TrooperState other, GameConstants game, Terrain terrain) {
        double stealth = other.role != Role.SNIPER
                ? 0
                : game.sniper().stealth().in(other.stance)
                        * (role == Role.SCOUT ? 1 - game.sniper().scoutNegation() : 1);
        return terrain.reaches(stats.vision() - stealth, position, stance, other.position, other.stance);
    }

    void heal(int amount) {
        health = Math.max(health, Math.min(FULL_HEALTH, health + amount));
    }

    Trooper seenBy(int viewer, GameConstants game) {
        int index = List.of(Role.values()).indexOf(role);
        return new Trooper(
                10L * player + index,
                position,
                player,
                index,
                viewer == player,
                role,
                stance,
                health,
                FULL_HEALTH,
                points,
                stats.points(),
                stats.vision(),
                range(game),
                stats.shootCost(),
                stats.damage(),
                stats.damage().in(stance),
                Set.copyOf(items));
    }
}
