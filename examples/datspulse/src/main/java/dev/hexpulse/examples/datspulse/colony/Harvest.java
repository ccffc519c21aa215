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

/** Shares the piles out by calories for each turn spent, and sends an ant home when no pile is worth its time. */
final class Harvest {
    /** Another pile must be this much better for an ant to change its mind. */
    private static final double LOYALTY = 1.3;

    private final double caloriesForHealth = Knob.real("caloriesForHealth", 18, 0, 40);

    /** Without raids, health is worth this share of its usual price. */
    private final double healthInPeace = Knob.real("healthInPeace", 0.08, 0, 1);

    private record Offer(Ant ant, Pile pile, int share, double rate) {}

    /** Workers choose first, since they carry four times as much. */
    private static final Comparator<Offer> BEST_FIRST = Comparator.<Offer, Boolean>comparing(
                    offer -> offer.ant().kind() != AntKind.WORKER)
            .thenComparingDouble(offer -> -offer.rate());

    private final Situation situation;
    private final Attrition attrition;
    private Map<String, Hex> lastTargets = Map.of();

    Harvest(Situation situation, Attrition attrition) {
        this.situation = situation;
        this.attrition = attrition;
    }

    void send(Turn turn, Crew crew) {
        Appetite appetite = situation.appetite();
        List<Pile> piles =
                Pile.survey(turn.world(), situation.spacing(), appetite.hasteOn(turn.number()), appetite.reach());
        HexIntMap taken = new HexIntMap();
        PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);
        crew.free().stream()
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
            crew.take(offer.ant()).to(food.position()).orHome().avoidingEnemies();
            turn.draw("harvest").line(offer.ant().position(), food.position(), "gold");
        }
        lastTargets = targets;
        crew.free().stream()
                .filter(Ant::isLoaded)
                .forEach(ant -> crew.take(ant).home().avoidingEnemies());
    }

    private static boolean canHarvest(Turn turn, Ant ant) {
        return ant.load().amount() < turn.rules().stats(ant.kind()).capacity();
    }

    /** Finds the pile that gives an ant most calories a turn, if any gives more than going home now. */
    private Optional<Offer> best(Turn turn, Ant ant, List<Pile> piles, HexIntMap taken) {
        int speed = Trips.speed(turn, ant);
        double least = situation.appetite().leastRate()
                * turn.rules().stats(ant.kind()).capacity();
        double turnsHome = Trips.turns(Trips.pointsHome(turn.world(), ant.position()), speed);
        // A loaded ant has walked out already, and would have to again for its next load.
        double overhead = situation.appetite().turnsForADelivery()
                + Trips.queue(turn, ant.kind())
                + (ant.isLoaded() ? turnsHome : 0);
        int held = Trips.calories(turn, ant);
        double bestRate = held / (overhead + turnsHome);
        Hex last = lastTargets.get(ant.id());
        Offer best = null;
        for (Pile pile : piles) {
            Food food = pile.food();
            int room = Trips.room(turn, ant, food.kind());
            int share = Math.min(room, food.amount() - taken.getOrDefault(food.position(), 0));
            if (share <= 0) {
                continue;
            }
            int topUp = Math.min(room - share, pile.nearby() / 2);
            double turns = Trips.turns(Trips.points(ant.position(), food.position()), speed)
                    + Trips.turns(pile.pointsHome(), speed)
                    + (topUp > 0 ? 1 : 0);
            double gain = (share + topUp)
                            * turn.rules().calories(food.kind())
                            * pile.chance()
                            * (ant.isLoaded() ? 1 : pile.urgency())
                    - attrition.ofTrip(turn, ant, food.position()) * priceOfHealth(turn);
            double rate = (held + gain) / (overhead + turns) * (food.position().equals(last) ? LOYALTY : 1);
            if (rate > bestRate
                    && gain / turns >= least
                    && turns + 1 < Trips.turnsLeft(turn)
                    && survives(turn, ant, food)) {
                bestRate = rate;
                best = new Offer(ant, pile, share, rate);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Health is kept for raids, so it is worth less without them, and little at the end. */
    private double priceOfHealth(Turn turn) {
        return caloriesForHealth
                * (turn.rules().raidsAllowed() ? 1 : healthInPeace)
                * Math.min(1, Trips.turnsLeft(turn) / 30.0);
    }

    private static boolean survives(Turn turn, Ant ant, Food food) {
        return ant.health() > 2 * turn.rules().acidDamage()
                || turn.world()
                        .tileAt(food.position())
                        .filter(tile -> tile.kind() == TileKind.ACID)
                        .isEmpty();
    }
}
