package dev.hexpulse.gametree;

import java.util.Arrays;
import java.util.Random;

/** Two players move one token along the edges of a random graph with cycles. Whoever cannot move loses. */
final class GraphGame implements GameState<GraphGame> {
    static final int NO_END = Integer.MAX_VALUE;

    private final int[][] edges;
    private int node;
    private int player;

    GraphGame(int[][] edges, int node, int player) {
        this.edges = edges;
        this.node = node;
        this.player = player;
    }

    /** Edges lead to nearby nodes, and only the lowest nodes are ends, so that wins take many moves. */
    static int[][] randomEdges(long seed, int nodes) {
        Random random = new Random(seed);
        int[][] edges = new int[nodes][];
        Arrays.setAll(
                edges,
                from -> random.ints(from < 2 ? 0 : 1 + random.nextInt(3), from - 7, from + 4)
                        .map(to -> Math.max(0, Math.min(nodes - 1, to)))
                        .distinct()
                        .toArray());
        return edges;
    }

    /** Counts the moves to the end with best play, by retrograde analysis. An odd count is a win for the mover. */
    static int[] distances(int[][] edges) {
        int[] distances = new int[edges.length];
        Arrays.fill(distances, NO_END);
        for (int moves = 0; moves <= edges.length; moves++) {
            int limit = moves;
            for (int node = 0; node < edges.length; node++) {
                var next = Arrays.stream(edges[node]).map(to -> distances[to]);
                if (distances[node] == NO_END
                        && (moves % 2 == 1
                                ? next.anyMatch(distance -> distance == limit - 1)
                                : next.allMatch(distance -> distance < limit && distance % 2 == 1))) {
                    distances[node] = moves;
                }
            }
        }
        return distances;
    }

    @Override
    public int playerToMove() {
        return player;
    }

    @Override
    public boolean isOver() {
        return edges[node].length == 0;
    }

    @Override
    public void legalMoves(Moves moves) {
        Arrays.stream(edges[node]).forEach(moves::add);
    }

    @Override
    public void play(int move) {
        node = move;
        player = 1 - player;
    }

    @Override
    public double result(int who) {
        return who == player ? 0 : 1;
    }

    @Override
    public long hash() {
        return 2L * node + player + 1;
    }

    @Override
    public GraphGame copy() {
        return new GraphGame(edges, node, player);
    }
}
