package dev.hexpulse.protocol;

import java.time.Duration;
import java.util.List;
import org.immutables.value.Value;

/**
 * Every constant of the game. The referee and the bot's planner both read it here, so a rule is stated once.
 *
 * <pre>{@code
 * Rules quick = Rules.builder().turns(50).raidsAllowed(false).build();
 * }</pre>
 */
@Value.Immutable
public abstract class Rules {
    // Upper limits for the rules. They limit the work in a turn, and keep sums within an int.
    static final int SMALL = 100;
    static final int MEDIUM = 1_000;
    static final int LARGE = 1_000_000;

    /** The final rounds of the contest. */
    public static final Rules FINALS = FinalsPreset.rules();

    /** The test rounds: like the finals, but 420 turns long and with a break of one minute. */
    public static final Rules TEST_ROUNDS =
            builder().turns(420).breakDuration(Duration.ofMinutes(1)).build();

    /** How the support bonus and the anthill bonus combine when an ant has both. */
    public enum BonusStacking {
        /** 50% and 25% make 75%. */
        ADD,
        /** 50% and 25% make 87.5%. */
        MULTIPLY
    }

    Rules() {}

    /** Returns a builder that starts with the values of {@link #FINALS}. */
    public static Builder builder() {
        return FINALS.toBuilder();
    }

    /** Returns a builder that starts with these values. */
    public final Builder toBuilder() {
        return ImmutableRules.builder().from(this);
    }

    /** Returns the number of turns in a round. */
    public abstract int turns();

    /** Returns how long a server accepts orders in each turn. */
    public abstract Duration turnDuration();

    /** Returns how long the contest's server took registrations before a round. */
    public abstract Duration lobbyDuration();

    /** Returns the pause that the contest's server made between a round and the next lobby. */
    public abstract Duration breakDuration();

    /** Returns how many requests one token may send within any second. */
    public abstract int requestsPerSecond();

    /** Returns how many of a team's latest log lines the server keeps. */
    public abstract int logLength();

    /** Returns the maximum number of living ants in a team. No ant is born while the team has that many. */
    public abstract int maxAnts();

    /** Returns the stats of {@link AntKind#WORKER}. */
    public abstract AntStats worker();

    /** Returns the stats of {@link AntKind#FIGHTER}. */
    public abstract AntStats fighter();

    /** Returns the stats of {@link AntKind#SCOUT}. */
    public abstract AntStats scout();

    /** Returns the score for delivering one unit of apple. */
    public abstract int appleCalories();

    /** Returns the score for delivering one unit of bread. */
    public abstract int breadCalories();

    /**
     * Returns the score for delivering one unit of nectar, which is also the number of delivered calories from which an
     * anthill makes one unit.
     */
    public abstract int nectarCalories();

    /** Returns the movement points for entering plain ground, acid or an anthill. */
    public abstract int plainCost();

    /**
     * Returns the movement points for entering dirt. A bot should trust {@link Tile#cost()}: some test rounds had 1.
     */
    public abstract int dirtCost();

    /** Returns the cost that the server reports for rock tiles. Rock is impassable whatever this is. */
    public abstract int rockCost();

    /**
     * Returns the damage for each acid hex that an ant enters, even if it walks on, and for each turn that it stays on
     * one.
     */
    public abstract int acidDamage();

    /** Returns the damage that an anthill deals each turn to every enemy within {@link #anthillRange()}. */
    public abstract int anthillDamage();

    /**
     * Returns the distance from an anthill's main hex within which it damages enemies and gives its own ants their
     * bonus.
     */
    public abstract int anthillRange();

    /** Returns the radius that an anthill sees around its main hex. */
    public abstract int anthillSight();

    /**
     * Returns the extra damage, in percent, of an ant that stands within {@link #anthillRange()} of its own anthill.
     */
    public abstract int anthillBonusPercent();

    /**
     * Returns the extra damage, in percent, of an ant when a teammate on another hex is next to both the ant and its
     * target.
     */
    public abstract int supportBonusPercent();

    /** Returns how the two bonuses combine. The presets assume that they add. */
    public abstract BonusStacking bonusStacking();

    /** Tells whether an ant that ends its turn beside another team's anthill steals nectar from it. */
    public abstract boolean raidsAllowed();

    /**
     * Returns the score that a team loses for each unit of nectar stolen. The presets assume the nectar's full value in
     * calories.
     */
    public abstract int raidPenalty();

    /** Returns the percentage of all hexes that hold a pile when a round starts. */
    public abstract int startingFoodPercent();

    /** Returns the fewest units in a new pile. */
    public abstract int minPile();

    /** Returns the most units in a new pile. */
    public abstract int maxPile();

    /** Returns the percentage of new piles that are bread; the others are apples. */
    public abstract int breadPercent();

    /**
     * Returns how many new piles appear per turn and per million hexes. The presets assume 20; in the finals it was
     * under 50.
     */
    public abstract int regrowthPerMillion();

    /** Returns the usual distance between neighbouring anthills on a generated map. The finals had 20 to 34. */
    public abstract int anthillSpacing();

    /** Returns the radius around an anthill's main hex in which a generated map has only plain ground. */
    public abstract int anthillClearing();

    /**
     * Returns the contest points for the first place, the second and so on. The last entry holds for all later places.
     */
    public abstract List<Integer> placePoints();

    /**
     * Returns the stats of a kind. An unknown kind gets those of the fighter. That is the cautious choice: it is the
     * slowest and the most dangerous kind.
     */
    public final AntStats stats(AntKind kind) {
        return switch (kind) {
            case WORKER -> worker();
            case SCOUT -> scout();
            case FIGHTER, UNKNOWN -> fighter();
        };
    }

    /** Returns the score for delivering one unit of a food; 0 for none or an unknown kind. */
    public final int calories(FoodKind kind) {
        return switch (kind) {
            case APPLE -> appleCalories();
            case BREAD -> breadCalories();
            case NECTAR -> nectarCalories();
            case NONE, UNKNOWN -> 0;
        };
    }

    /** Returns the cost that the server reports for tiles of a kind on a generated map. */
    public final int cost(TileKind kind) {
        return switch (kind) {
            case DIRT -> dirtCost();
            case ROCK -> rockCost();
            case ANTHILL, PLAIN, ACID, UNKNOWN -> plainCost();
        };
    }

    /** Returns the damage of one attack with the given bonuses, rounded down. */
    public final int damage(int attack, boolean supported, boolean nearOwnAnthill) {
        long support = supported ? supportBonusPercent() : 0;
        long anthill = nearOwnAnthill ? anthillBonusPercent() : 0;
        long tenThousandths = bonusStacking() == BonusStacking.ADD
                ? (100 + support + anthill) * 100
                : (100 + support) * (100 + anthill);
        return (int) Math.min(Integer.MAX_VALUE, attack * tenThousandths / 10_000);
    }

    @Value.Check
    void check() {
        require("turns", turns(), 1, LARGE);
        require("requestsPerSecond", requestsPerSecond(), 1, LARGE);
        require("logLength", logLength(), 0, LARGE);
        require("maxAnts", maxAnts(), 1, MEDIUM);
        require("appleCalories", appleCalories(), 0, MEDIUM);
        require("breadCalories", breadCalories(), 0, MEDIUM);
        require("nectarCalories", nectarCalories(), 1, MEDIUM);
        require("plainCost", plainCost(), 1, SMALL);
        require("dirtCost", dirtCost(), 1, SMALL);
        require("rockCost", rockCost(), 1, LARGE);
        require("acidDamage", acidDamage(), 0, LARGE);
        require("anthillDamage", anthillDamage(), 0, LARGE);
        require("anthillRange", anthillRange(), 0, SMALL);
        require("anthillSight", anthillSight(), 0, SMALL);
        require("anthillBonusPercent", anthillBonusPercent(), 0, MEDIUM);
        require("supportBonusPercent", supportBonusPercent(), 0, MEDIUM);
        require("raidPenalty", raidPenalty(), 0, MEDIUM);
        require("startingFoodPercent", startingFoodPercent(), 0, 100);
        require("minPile", minPile(), 1, MEDIUM);
        require("maxPile", maxPile(), minPile(), MEDIUM);
        require("breadPercent", breadPercent(), 0, 100);
        require("regrowthPerMillion", regrowthPerMillion(), 0, 1_000_000);
        require("anthillSpacing", anthillSpacing(), 8, MEDIUM);
        require("anthillClearing", anthillClearing(), 1, 3);
        require("turnDuration", turnDuration(), Duration.ofMillis(1));
        require("lobbyDuration", lobbyDuration(), Duration.ZERO);
        require("breakDuration", breakDuration(), Duration.ZERO);
        require("the number of placePoints", placePoints().size(), 1, MEDIUM);
        placePoints().forEach(points -> require("each of placePoints", points, 0, LARGE));
        int weights = worker().spawnWeight() + fighter().spawnWeight() + scout().spawnWeight();
        require("the sum of the kinds' spawnWeight", weights, 1, 3 * LARGE);
    }

    static void require(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
        }
    }

    private static void require(String name, Duration value, Duration min) {
        if (value.compareTo(min) < 0 || value.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException(
                    name + " must be from " + min.toMillis() + " ms to a day, but is " + value.toMillis() + " ms");
        }
    }

    /** A builder for {@link Rules}. A value that you do not set stays as in the rules that the builder started from. */
    public interface Builder {
        /** Sets {@link Rules#turns()}. */
        Builder turns(int turns);

        /** Sets {@link Rules#turnDuration()}. */
        Builder turnDuration(Duration turnDuration);

        /** Sets {@link Rules#lobbyDuration()}. */
        Builder lobbyDuration(Duration lobbyDuration);

        /** Sets {@link Rules#breakDuration()}. */
        Builder breakDuration(Duration breakDuration);

        /** Sets {@link Rules#requestsPerSecond()}. */
        Builder requestsPerSecond(int requestsPerSecond);

        /** Sets {@link Rules#logLength()}. */
        Builder logLength(int logLength);

        /** Sets {@link Rules#maxAnts()}. */
        Builder maxAnts(int maxAnts);

        /** Sets {@link Rules#worker()}. */
        Builder worker(AntStats worker);

        /** Sets {@link Rules#fighter()}. */
        Builder fighter(AntStats fighter);

        /** Sets {@link Rules#scout()}. */
        Builder scout(AntStats scout);

        /** Sets {@link Rules#appleCalories()}. */
        Builder appleCalories(int appleCalories);

        /** Sets {@link Rules#breadCalories()}. */
        Builder breadCalories(int breadCalories);

        /** Sets {@link Rules#nectarCalories()}. */
        Builder nectarCalories(int nectarCalories);

        /** Sets {@link Rules#plainCost()}. */
        Builder plainCost(int plainCost);

        /** Sets {@link Rules#dirtCost()}. */
        Builder dirtCost(int dirtCost);

        /** Sets {@link Rules#rockCost()}. */
        Builder rockCost(int rockCost);

        /** Sets {@link Rules#acidDamage()}. */
        Builder acidDamage(int acidDamage);

        /** Sets {@link Rules#anthillDamage()}. */
        Builder anthillDamage(int anthillDamage);

        /** Sets {@link Rules#anthillRange()}. */
        Builder anthillRange(int anthillRange);

        /** Sets {@link Rules#anthillSight()}. */
        Builder anthillSight(int anthillSight);

        /** Sets {@link Rules#anthillBonusPercent()}. */
        Builder anthillBonusPercent(int anthillBonusPercent);

        /** Sets {@link Rules#supportBonusPercent()}. */
        Builder supportBonusPercent(int supportBonusPercent);

        /** Sets {@link Rules#bonusStacking()}. */
        Builder bonusStacking(BonusStacking bonusStacking);

        /** Sets {@link Rules#raidsAllowed()}. */
        Builder raidsAllowed(boolean raidsAllowed);

        /** Sets {@link Rules#raidPenalty()}. */
        Builder raidPenalty(int raidPenalty);

        /** Sets {@link Rules#startingFoodPercent()}. */
        Builder startingFoodPercent(int startingFoodPercent);

        /** Sets {@link Rules#minPile()}. */
        Builder minPile(int minPile);

        /** Sets {@link Rules#maxPile()}. */
        Builder maxPile(int maxPile);

        /** Sets {@link Rules#breadPercent()}. */
        Builder breadPercent(int breadPercent);

        /** Sets {@link Rules#regrowthPerMillion()}. */
        Builder regrowthPerMillion(int regrowthPerMillion);

        /** Sets {@link Rules#anthillSpacing()}. */
        Builder anthillSpacing(int anthillSpacing);

        /** Sets {@link Rules#anthillClearing()}. */
        Builder anthillClearing(int anthillClearing);

        /** Sets {@link Rules#placePoints()}. */
        Builder placePoints(Iterable<Integer> placePoints);

        /** Makes the rules, or throws an {@link IllegalArgumentException} that names a value out of range. */
        Rules build();
    }
}
