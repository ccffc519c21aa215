package dev.hexpulse.harness.picture;

import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.gametree.MoveStats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Draws what a search found on the cells of its moves: the visits as a heat map, and the best moves with values. */
record MoveLayers<C>(BiFunction<String, Integer, Overlay<C>> layerOfTeam, IntFunction<Optional<C>> cellOfMove) {
    private static final int LABELLED_MOVES = 3;

    /** A search tries almost every move a few times, and colouring all of those would hide the ground. */
    private static final double LEAST_SHARE_OF_VISITS = 0.1;

    void draw(MoveResult search, int team) {
        Overlay<C> best = layerOfTeam.apply("best moves", team);
        Map<C, Long> visits = new LinkedHashMap<>();
        List<MoveStats> moves = search.moves();
        long mostVisits = moves.stream().mapToLong(MoveStats::visits).max().orElse(0);
        for (int rank = 0; rank < moves.size(); rank++) {
            MoveStats move = moves.get(rank);
            C cell = cellOfMove.apply(move.move()).orElse(null);
            if (cell == null) {
                continue;
            }
            if (rank == 0) {
                best.mark(cell, "white");
            }
            if (rank < LABELLED_MOVES && !Double.isNaN(move.value())) {
                best.label(
                        cell, String.format(Locale.ROOT, Math.abs(move.value()) < 10 ? "%.2f" : "%.0f", move.value()));
            }
            if (move.visits() > mostVisits * LEAST_SHARE_OF_VISITS) {
                visits.merge(cell, move.visits(), Long::sum);
            }
        }
        visits.forEach(layerOfTeam.apply("visits", team)::heat);
    }
}
