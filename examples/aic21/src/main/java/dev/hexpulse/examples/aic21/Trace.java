package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One recorded round of the official engine. Each turn holds the state before that turn. */
record Trace(
        Maps.MapFile board,
        Map<String, Double> config,
        List<Delayed> delayed,
        List<Step> turns,
        @JsonProperty("final") State last,
        int winner) {
    record Delayed(int x, int y, Resource type, int amount, int turn) {}

    record Step(
            int turn,
            State state,
            List<Move> moves,
            List<SentMessage> says,
            List<PickupOrder> contested,
            List<List<Integer>> attacks,
            List<List<String>> chat,
            Optional<ViewSample> view) {}

    record Move(int id, int direction) {}

    record SentMessage(int id, String message, int value) {}

    /** The order in which ants took from a pile, where the order mattered. */
    record PickupOrder(int x, int y, List<Integer> order) {}

    /** What one ant was told after the turn. */
    record ViewSample(int id, View info) {}

    /** One ant. Its rank is its place in the order of arrival on its cell. */
    record AntState(
            int id,
            int team,
            AntType type,
            int x,
            int y,
            int health,
            Resource loadType,
            int load,
            int stuck,
            int rank,
            boolean newborn) {}

    record PileState(int x, int y, Resource type, int amount) {}

    record TeamState(int health, int bread, int grass, int made, int soldiersMade, int peak) {}

    record State(List<AntState> ants, List<PileState> piles, List<TeamState> teams, int peak) {
        static State of(World world) {
            Map<Square, List<Ant>> antsByCell = world.antsByCell();
            return new State(
                    world.ants.stream()
                            .map(ant -> new AntState(
                                    ant.id,
                                    ant.team,
                                    ant.type,
                                    ant.position.x(),
                                    ant.position.y(),
                                    ant.health,
                                    ant.load.kind(),
                                    ant.load.amount(),
                                    ant.stuck,
                                    antsByCell
                                            .getOrDefault(ant.position, List.of())
                                            .indexOf(ant),
                                    ant.isNewborn))
                            .toList(),
                    world.board.piles.entrySet().stream()
                            .map(pile -> new PileState(
                                    pile.getKey().x(),
                                    pile.getKey().y(),
                                    pile.getValue().kind(),
                                    pile.getValue().amount()))
                            .toList(),
                    world.colonies.stream()
                            .map(colony -> new TeamState(
                                    colony.health,
                                    colony.bread,
                                    colony.grass,
                                    colony.antsMade,
                                    colony.soldiersMade,
                                    colony.peak))
                            .toList(),
                    world.peak);
        }

        void putInto(World world) {
            world.ants.clear();
            for (AntState state : ants) {
                Ant ant = new Ant(
                        state.id(), state.team(), state.type(), new Square(state.x(), state.y()), state.health());
                ant.load = new Pile(state.loadType(), state.load());
                ant.stuck = state.stuck();
                ant.arrival = state.rank();
                ant.isNewborn = state.newborn();
                world.ants.add(ant);
            }
            world.arrivals = ants.size();
            world.board.piles.clear();
            piles.forEach(pile ->
                    world.board.piles.put(new Square(pile.x(), pile.y()), new Pile(pile.type(), pile.amount())));
            for (int team = 0; team < 2; team++) {
                Colony colony = world.colonies.get(team);
                TeamState known = teams.get(team);
                colony.health = known.health();
                colony.bread = known.bread();
                colony.grass = known.grass();
                colony.antsMade = known.made();
                colony.soldiersMade = known.soldiersMade();
                colony.peak = known.peak();
            }
            world.peak = peak;
        }
    }
}
