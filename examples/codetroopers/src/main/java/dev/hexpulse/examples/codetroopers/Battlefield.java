package dev.hexpulse.examples.codetroopers;

import static java.util.stream.Collectors.toMap;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The troopers, bonuses and scores, and what each action does. */
final class Battlefield {
    final GameConstants game = GameConstants.OFFICIAL;
    final Terrain terrain;

    /** The living troopers, in the order of their turns. */
    final List<TrooperState> fighters = new ArrayList<>();

    final Map<Square, Item> bonuses = new LinkedHashMap<>();
    final int[] scores;

    Battlefield(Terrain terrain, int players) {
        this.terrain = terrain;
        scores = new int[players];
    }

    Optional<TrooperState> at(Square cell) {
        return fighters.stream()
                .filter(fighter -> fighter.position.equals(cell))
                .findFirst();
    }

    List<Integer> playersLeft() {
        return fighters.stream().map(fighter -> fighter.player).distinct().toList();
    }

    /** Carries out a legal move. The caller has already subtracted its action points. */
    void apply(TrooperState fighter, Move move) {
        Square target = move.aimedFrom(fighter.position);

        switch (move.action()) {
            case MOVE -> fighter.position = terrain.isFree(target) && at(target).isEmpty() ? target : fighter.position;
            case SHOOT ->
                at(target)
                        .filter(victim -> terrain.reaches(
                                fighter.range(game), fighter.position, fighter.stance, target, victim.stance))
                        .ifPresent(victim -> dealDamage(
                                fighter, Map.of(victim, fighter.stats.damage().in(fighter.stance))));
            case RAISE_STANCE -> fighter.stance = fighter.stance.changedBy(1);
            case LOWER_STANCE -> fighter.stance = fighter.stance.changedBy(-1);
            case THROW_GRENADE -> {
                fighter.items.remove(Item.GRENADE);
                dealDamage(
                        fighter,
                        fighters.stream()
                                .collect(toMap(
                                        victim -> victim,
                                        victim -> game.grenade().damage(target, victim.position))));
            }
            case USE_MEDIKIT ->
                at(target).ifPresent(patient -> {
                    fighter.items.remove(Item.MEDIKIT);
                    patient.heal(
                            patient.equals(fighter)
                                    ? game.medikit().self()
                                    : game.medikit().other());
                });
            case HEAL ->
                at(target)
                        .ifPresent(patient -> patient.heal(
                                patient.equals(fighter)
                                        ? game.heal().self()
                                        : game.heal().other()));
            case EAT_FIELD_RATION -> {
                fighter.items.remove(Item.FIELD_RATION);
                fighter.points = Math.max(
                        fighter.points,
                        Math.min(
                                fighter.stats.points(),
                                fighter.points + game.ration().points()));
            }
            case END_TURN, REQUEST_ENEMY_DISPOSITION -> {
                /* Only the points are spent here. */
            }
        }
        Item bonus = bonuses.get(fighter.position);
        if (bonus != null && fighter.items.add(bonus)) {
            bonuses.remove(fighter.position);
        }
    }

    private void dealDamage(TrooperState attacker, Map<TrooperState, Integer> damages) {
        boolean eliminatedAPlayer = false;
        for (TrooperState victim : List.copyOf(fighters)) {
            int damage = Math.min(victim.health, damages.getOrDefault(victim, 0));
            victim.health -= damage;
            fighters.removeIf(fighter -> fighter.health == 0);
            if (victim.player != attacker.player) {
                boolean wasLast = !playersLeft().contains(victim.player);
                eliminatedAPlayer |= wasLast;
                scores[attacker.player] += (int) (damage * game.scoring().damageFactor())
                        + (wasLast
                                ? game.scoring().player()
                                : victim.health == 0 ? game.scoring().trooper() : 0);
            }
        }
        if (playersLeft().size() == 1) {
            int survivor = playersLeft().get(0);
            scores[survivor] += game.scoring().lastPlayer()
                    - (eliminatedAPlayer && survivor == attacker.player
                            ? game.scoring().player()
                            : 0);
        }
    }
}
