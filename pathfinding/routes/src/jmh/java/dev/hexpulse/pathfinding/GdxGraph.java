package dev.hexpulse.pathfinding;

import com.badlogic.gdx.ai.pfa.Connection;
import com.badlogic.gdx.ai.pfa.DefaultGraphPath;
import com.badlogic.gdx.ai.pfa.Heuristic;
import com.badlogic.gdx.ai.pfa.indexed.IndexedAStarPathFinder;
import com.badlogic.gdx.ai.pfa.indexed.IndexedGraph;
import com.badlogic.gdx.utils.Array;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** gdx-ai at its best: prebuilt connections, a reused finder and path, and the hex distance as its heuristic. */
final class GdxGraph implements IndexedGraph<GdxGraph.Node> {
    static final class Node {
        final int index;
        final int q;
        final int r;
        final Array<Connection<Node>> connections = new Array<>(6);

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

        Step(Node from, Node to, float cost) {
            this.cost = cost;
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
                .filter(next -> nodes.containsKey(next) && costs.applyAsInt(next) != CostMap.IMPASSABLE)
                .forEach(next -> node.connections.add(new Step(node, nodes.get(next), costs.applyAsInt(next)))));
        finder = new IndexedAStarPathFinder<>(this);
    }

    /** Changes the connections into a hex in place. */
    void set(Hex hex, int cost) {
        Node node = nodes.get(hex);
        for (Hex neighbor : hex.neighbors()) {
            Node from = nodes.get(neighbor);
            if (from != null) {
                link(from, node, cost);
            }
        }
    }

    private static void link(Node from, Node to, int cost) {
        for (int i = 0; i < from.connections.size; i++) {
            Step step = (Step) from.connections.get(i);
            if (step.to.index == to.index) {
                step.cost = cost;
                if (cost == CostMap.IMPASSABLE) {
                    from.connections.removeIndex(i);
                }
                return;
            }
        }
        if (cost != CostMap.IMPASSABLE) {
            from.connections.add(new Step(from, to, cost));
        }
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
