package dev.hexpulse.protocol;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Builds {@link Rules#FINALS}, the rules of the contest's final rounds. All other rules start as a copy of them. */
final class FinalsPreset {
    private FinalsPreset() {}

    static Rules rules() {
        return ImmutableRules.builder()
                .turns(300)
                .turnDuration(Duration.ofSeconds(2))
                .lobbyDuration(Duration.ofMinutes(5))
                .breakDuration(Duration.ofMinutes(5))
                .requestsPerSecond(3)
                .logLength(1000)
                .maxAnts(100)
                .worker(stats(130, 30, 8, 1, 5, 60))
                .fighter(stats(180, 70, 2, 1, 4, 30))
                .scout(stats(80, 20, 2, 4, 7, 10))
                .appleCalories(10)
                .breadCalories(20)
                .nectarCalories(60)
                .plainCost(1)
                .dirtCost(2)
                .rockCost(30)
                .acidDamage(20)
                .anthillDamage(20)
                .anthillRange(2)
                .anthillSight(2)
                .anthillBonusPercent(25)
                .supportBonusPercent(50)
                .bonusStacking(Rules.BonusStacking.ADD)
                .raidsAllowed(true)
                .raidPenalty(60)
                .startingFoodPercent(9)
                .minPile(1)
                .maxPile(15)
                .breadPercent(50)
                .regrowthPerMillion(20)
                .anthillSpacing(27)
                .anthillClearing(2)
                .placePoints(placePoints())
                .build();
    }

    private static AntStats stats(int health, int attack, int capacity, int sight, int movement, int spawnWeight) {
        return ImmutableAntStats.builder()
                .health(health)
                .attack(attack)
                .capacity(capacity)
                .sight(sight)
                .movementPoints(movement)
                .spawnWeight(spawnWeight)
                .build();
    }

    /** After the first six places, each is worth one point less: 44 for the 7th, down to 1 for the 50th. */
    private static List<Integer> placePoints() {
        return IntStream.concat(IntStream.of(170, 114, 86, 69, 58, 50), IntStream.iterate(44, p -> p >= 1, p -> p - 1))
                .boxed()
                .toList();
    }
}
