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

    private record Step(Node getFromNode, Node getToNode, float getCost) implements Connection<Node> {}

    private static final Heuristic<Node> DISTANCE =
            (a, b) -> (Math.abs(a.q - b.q) + Math.abs(a.r - b.r) + Math.abs(a.q - b.q + a.r - b.r)) >> 1;

    private final Map<Hex, Node> nodes = new HexMap<>();
    private final DefaultGraphPath<Connection<Node>> path = new DefaultGraphPath<>();
    private final IndexedAStarPathFinder<Node> finder;

    GdxGraph(Landscape land) {
        land.ground.keySet().stream()
                .filter(land::isPassable)
                .forEach(hex -> nodes.put(hex, new Node(nodes.size(), hex)));
        nodes.forEach((hex, node) -> hex.neighbors().stream()
                .filter(land::isPassable)
                .forEach(next -> node.connections.add(new Step(node, nodes.get(next), land.ground.get(next)))));
        finder = new IndexedAStarPathFinder<>(this);
    }

    Node node(Hex hex) {
        return nodes.get(hex);
    }

    int cost(Node from, Node to) {
        path.clear();
        finder.searchConnectionPath(from, to, DISTANCE, path);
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
