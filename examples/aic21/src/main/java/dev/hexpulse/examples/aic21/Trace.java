package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One game of the official engine. Each turn has the state before it. */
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
            List<Say> says,
            List<Contest> contested,
            List<List<Integer>> attacks,
            List<List<String>> chat,
            Optional<Sample> view) {}

    record Move(int id, int direction) {}

    record Say(int id, String message, int value) {}

    /** Who took first from a pile, where that mattered. */
    record Contest(int x, int y, List<Integer> order) {}

    /** What one ant was told after the turn. */
    record Sample(int id, View info) {}

    /** The rank is an ant's place among those on its cell. */
    record Member(
            int id,
            int team,
            Caste type,
            int x,
            int y,
            int health,
            Resource loadType,
            int load,
            int stuck,
            int rank,
            boolean newborn) {}

    record Heap(int x, int y, Resource type, int amount) {}

    record Team(int health, int bread, int grass, int made, int soldiersMade, int peak) {}

    record State(List<Member> ants, List<Heap> piles, List<Team> teams, int peak) {
        static State of(World world) {
            Map<Square, List<Ant>> crowds = world.crowds();
            return new State(
                    world.ants.stream()
                            .map(ant -> new Member(
                                    ant.id,
                                    ant.team,
                                    ant.caste,
                                    ant.position.x(),
                                    ant.position.y(),
                                    ant.health,
                                    ant.load.kind(),
                                    ant.load.amount(),
                                    ant.stuck,
                                    crowds.getOrDefault(ant.position, List.of()).indexOf(ant),
                                    ant.isNewborn))
                            .toList(),
                    world.board.piles.entrySet().stream()
                            .map(pile -> new Heap(
                                    pile.getKey().x(),
                                    pile.getKey().y(),
                                    pile.getValue().kind(),
                                    pile.getValue().amount()))
                            .toList(),
                    world.nests.stream()
                            .map(nest -> new Team(
                                    nest.health, nest.bread, nest.grass, nest.antsMade, nest.soldiersMade, nest.peak))
                            .toList(),
                    world.peak);
        }

        void putInto(World world) {
            world.ants.clear();
            for (Member member : ants) {
                Ant ant = new Ant(
                        member.id(), member.team(), member.type(), new Square(member.x(), member.y()), member.health());
                ant.load = new Pile(member.loadType(), member.load());
                ant.stuck = member.stuck();
                ant.arrival = member.rank();
                ant.isNewborn = member.newborn();
                world.ants.add(ant);
            }
            world.arrivals = ants.size();
            world.board.piles.clear();
            piles.forEach(pile ->
                    world.board.piles.put(new Square(pile.x(), pile.y()), new Pile(pile.type(), pile.amount())));
            for (int team = 0; team < 2; team++) {
                Nest nest = world.nests.get(team);
                Team known = teams.get(team);
                nest.health = known.health();
                nest.bread = known.bread();
                nest.grass = known.grass();
                nest.antsMade = known.made();
                nest.soldiersMade = known.soldiersMade();
                nest.peak = known.peak();
            }
            world.peak = peak;
        }
    }
}
