package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** gdx-ai at its best: prebuilt connections, a reused finder and path, and the hex distance as its heuristic. */
final class GdxGraph implements IndexedGraph<GdxGraph.Node> {
    static final class Node {
        final int index;
        final int q;
        final int r;
        final Array<Connection<Node>> connections = new Array<>(6);
        final List<Step> entrances = new ArrayList<>(6);
        int cost = CostMap.IMPASSABLE;

        Node(int index, Hex hex) {
            this.index = index;
            q = hex.q();
            r = hex.r();
        }
    }

    private static final class Step implements Connection<Node> {
        private final Node from;
        private final Node to;
        private float cost;

        Step(Node from, Node to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public float getCost() {
            return cost;
        }

        @Override
        public Node getFromNode() {
            return from;
        }

        @Override
        public Node getToNode() {
            return to;
        }
    }

    private static final Heuristic<Node> DISTANCE =
            (a, b) -> (Math.abs(a.q - b.q) + Math.abs(a.r - b.r) + Math.abs(a.q - b.q + a.r - b.r)) >> 1;

    private final Map<Hex, Node> nodes = new HexMap<>();
    private final DefaultGraphPath<Connection<Node>> path = new DefaultGraphPath<>();
    private final IndexedAStarPathFinder<Node> finder;

    /** Takes all the hexes that it will ever have, since its finder cannot grow. */
    GdxGraph(Iterable<Hex> hexes, ToIntFunction<Hex> costs) {
        hexes.forEach(hex -> nodes.put(hex, new Node(nodes.size(), hex)));
        nodes.forEach((hex, node) -> hex.neighbors().stream()
                .map(nodes::get)
                .filter(Objects::nonNull)
                .forEach(next -> next.entrances.add(new Step(node, next))));
        hexes.forEach(hex -> set(hex, costs.applyAsInt(hex)));
        finder = new IndexedAStarPathFinder<>(this);
    }

    /** Changes the connections into a hex in place. */
    void set(Hex hex, int cost) {
        Node node = nodes.get(hex);
        if (node == null || node.cost == cost) {
            return;
        }
        for (Step step : node.entrances) {
            step.cost = cost;
            if (cost == CostMap.IMPASSABLE) {
                step.from.connections.removeValue(step, true);
            } else if (node.cost == CostMap.IMPASSABLE) {
                step.from.connections.add(step);
            }
        }
        node.cost = cost;
    }

    Node node(Hex hex) {
        return nodes.get(hex);
    }

    /** Returns -1 if there is no route. */
    int cost(Node from, Node to) {
        path.clear();
        if (!finder.searchConnectionPath(from, to, DISTANCE, path)) {
            return -1;
        }
        float cost = 0;
        for (int i = 0; i < path.getCount(); i++) {
            cost += path.get(i).getCost();
        }
        return (int) cost;
    }

    @Override
    public int getIndex(Node node) {
        return node.index;
    }

    @Override
    public int getNodeCount() {
        return nodes.size();
    }

    @Override
    public Array<Connection<Node>> getConnections(Node node) {
        return node.connections;
    }
}
