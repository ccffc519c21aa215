package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.TileKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/** Assigns piles to ants greedily, by calories per turn, and sends an ant home when no pile is worth its time. */
final class FoodAssignment {
    /** An ant changes its target only if another pile is better by this factor. */
    private static final double SWITCH_FACTOR = 1.3;

    private final double caloriesForHealth = Knob.real("caloriesForHealth", 18, 0, 40);

    /** Without raids, health is worth this fraction of its usual value. */
    private final double healthInPeace = Knob.real("healthInPeace", 0.08, 0, 1);

    private record Offer(Ant ant, RatedPile pile, int share, double rate) {}

    /** Workers choose first, since they carry four times as much. */
    private static final Comparator<Offer> BEST_FIRST = Comparator.<Offer, Boolean>comparing(
                    offer -> offer.ant().kind() != AntKind.WORKER)
            .thenComparingDouble(offer -> -offer.rate());

    private final RoundObservations observations;
    private final HealthLossEstimator healthLoss;
    private Map<String, Hex> lastTargets = Map.of();

    FoodAssignment(RoundObservations observations, HealthLossEstimator healthLoss) {
        this.observations = observations;
        this.healthLoss = healthLoss;
    }

    void send(Turn turn, UnassignedAnts unassigned) {
        ForagingSettings foragingSettings = observations.foragingSettings();
        List<RatedPile> piles = RatedPile.survey(
                turn.world(),
                observations.spacing(),
                foragingSettings.hasteOn(turn.number()),
                foragingSettings.reach());
        HexIntMap taken = new HexIntMap();
        PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);
        unassigned.free().stream()
                .filter(ant -> canHarvest(turn, ant))
                .forEach(ant -> best(turn, ant, piles, taken).ifPresent(offers::add));
        Map<String, Hex> targets = new HashMap<>();
        while (!offers.isEmpty()) {
            Offer offer = offers.remove();
            Food food = offer.pile().food();
            if (food.amount() - taken.getOrDefault(food.position(), 0) < offer.share()) {
                best(turn, offer.ant(), piles, taken).ifPresent(offers::add);
                continue;
            }
            taken.add(food.position(), offer.share());
            targets.put(offer.ant().id(), food.position());
            unassigned.take(offer.ant()).to(food.position()).orHome().avoidingEnemies();
            turn.draw("harvest").line(offer.ant().position(), food.position(), "gold");
        }
        lastTargets = targets;
        unassigned.free().stream()
                .filter(Ant::isLoaded)
                .forEach(ant -> unassigned.take(ant).home().avoidingEnemies());
    }

    private static boolean canHarvest(Turn turn, Ant ant) {
        return ant.load().amount() < turn.rules().stats(ant.kind()).capacity();
    }

    /** Finds the pile that gives an ant most calories a turn, if any gives more than going home now. */
    private Optional<Offer> best(Turn turn, Ant ant, List<RatedPile> piles, HexIntMap taken) {
        int speed = TripEstimates.speed(turn, ant);
        double least = observations.foragingSettings().leastRate()
                * turn.rules().stats(ant.kind()).capacity();
        double turnsHome = TripEstimates.turns(TripEstimates.pointsHome(turn.world(), ant.position()), speed);
        // A loaded ant has walked out already, and would have to again for its next load.
        double overhead = observations.foragingSettings().turnsForADelivery()
                + TripEstimates.queue(turn, ant.kind())
                + (ant.isLoaded() ? turnsHome : 0);
        int held = TripEstimates.calories(turn, ant);
        double bestRate = held / (overhead + turnsHome);
        Hex last = lastTargets.get(ant.id());
        Offer best = null;
        for (RatedPile pile : piles) {
            Food food = pile.food();
            int room = TripEstimates.room(turn, ant, food.kind());
            int share = Math.min(room, food.amount() - taken.getOrDefault(food.position(), 0));
            if (share <= 0) {
                continue;
            }
            int topUp = Math.min(room - share, pile.nearby() / 2);
            double turns = TripEstimates.turns(TripEstimates.points(ant.position(), food.position()), speed)
                    + TripEstimates.turns(pile.pointsHome(), speed)
                    + (topUp > 0 ? 1 : 0);
            double gain = (share + topUp)
                            * turn.rules().calories(food.kind())
                            * pile.chance()
                            * (ant.isLoaded() ? 1 : pile.urgency())
                    - healthLoss.ofTrip(turn, ant, food.position()) * priceOfHealth(turn);
            double rate = (held + gain) / (overhead + turns) * (food.position().equals(last) ? SWITCH_FACTOR : 1);
            if (rate > bestRate
                    && gain / turns >= least
                    && turns + 1 < TripEstimates.turnsLeft(turn)
                    && survives(turn, ant, food)) {
                bestRate = rate;
                best = new Offer(ant, pile, share, rate);
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Returns the value of one health point, in calories. Health is needed mainly for raids, so it is worth less
     * without them, and little at the end of the round.
     */
    private double priceOfHealth(Turn turn) {
        return caloriesForHealth
                * (turn.rules().raidsAllowed() ? 1 : healthInPeace)
                * Math.min(1, TripEstimates.turnsLeft(turn) / 30.0);
    }

    private static boolean survives(Turn turn, Ant ant, Food food) {
        return ant.health() > 2 * turn.rules().acidDamage()
                || turn.world()
                        .tileAt(food.position())
                        .filter(tile -> tile.kind() == TileKind.ACID)
                        .isEmpty();
    }
}
