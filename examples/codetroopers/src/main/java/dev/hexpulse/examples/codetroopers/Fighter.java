package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One trooper as the referee keeps it. */
final class Fighter {
    static final int FULL_HEALTH = 100;

    record Build(
            int health, int points, int vision, int range, int shootCost, PerStance<Integer> damage, Set<Item> items) {}

    final int player;
    final Role role;
    final Build build;
    final Set<Item> items = EnumSet.noneOf(Item.class);
    Square position;
    Stance stance = Stance.STANDING;
    int health;
    int points;

    Fighter(int player, Role role, Square position) {
        this.player = player;
        this.role = role;
        this.position = position;
        build = switch (role) {
            case COMMANDER -> new Build(100, 10, 8, 7, 3, new PerStance<>(15, 20, 25), Set.of());
            case FIELD_MEDIC -> new Build(100, 10, 7, 5, 2, new PerStance<>(9, 12, 15), Set.of(Item.MEDIKIT));
            case SOLDIER -> new Build(120, 10, 7, 8, 4, new PerStance<>(25, 30, 35), Set.of(Item.GRENADE));
            case SNIPER -> new Build(100, 10, 7, 10, 9, new PerStance<>(65, 80, 95), Set.of());
            case SCOUT -> new Build(100, 12, 9, 6, 4, new PerStance<>(20, 25, 30), Set.of(Item.FIELD_RATION));
        };
        health = build.health();
        items.addAll(build.items());
    }

    double range(Game game) {
        return build.range() + (role == Role.SNIPER ? game.sniper().extraRange().in(stance) : 0);
    }

    boolean sees(Fighter other, Game game, Terrain terrain) {
        double stealth = other.role != Role.SNIPER
                ? 0
                : game.sniper().stealth().in(other.stance)
                        * (role == Role.SCOUT ? 1 - game.sniper().scoutNegation() : 1);
        return terrain.reaches(build.vision() - stealth, position, stance, other.position, other.stance);
    }

    void heal(int amount) {
        health = Math.max(health, Math.min(FULL_HEALTH, health + amount));
    }

    Trooper seenBy(int viewer, Game game) {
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
                build.points(),
                build.vision(),
                range(game),
                build.shootCost(),
                build.damage(),
                build.damage().in(stance),
                Set.copyOf(items));
    }
}
