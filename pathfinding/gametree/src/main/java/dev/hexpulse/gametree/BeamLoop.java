package dev.hexpulse.gametree;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The search of {@link BeamSearch}, with all its calls to the game. A {@link Specializer} copies it for each game. */
final class BeamLoop<S extends GameState<S>> implements Search<S> {
    private final Evaluator<S> evaluator;
    private final @Nullable ToIntFunction<? super S> stages;
    private final int maxDepth;
    private final BudgetMeter meter = new BudgetMeter();
    private final OtherPlayers<S> others;
    private final BeamQueue<S> queue;
    private final BeamHistory history = new BeamHistory();
    private final Moves moves = new Moves();

    /** The best line that has ended, with the game or at the depth limit. */
    private final BeamChoice ended = new BeamChoice();

    /** The best line of the latest stage that is complete. */
    private final BeamChoice open = new BeamChoice();

    /** The node that the next state is written into. */
    private @Nullable BeamNode<S> spare;

    private int me;

    BeamLoop(BeamSearch.Settings<S> settings) {
        evaluator = settings.evaluator();
        stages = settings.stages();
        maxDepth = settings.maxDepth();
        queue = new BeamQueue<>(settings.width());
        others = new OtherPlayers<>(
                evaluator,
                settings.opponent(),
                settings.seed(),
                meter,
                "BeamSearch does not fit a game with chance, since it would count on luck; use Mcts or RollingHorizon");
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        meter.start(budget);
        RootMoves root = new RootMoves(state, player, moves);
        me = player;
        // If the game threw an exception in the last search, the spare node may also be in a beam.
        spare = null;
        queue.clear();
        history.clear();
        ended.clear();
        open.clear();
        BeamNode<S> start = new BeamNode<>(state.copy());
        start.parent = BeamHistory.NO_PARENT;

        if (others.playUntilTurnOf(me, start.state, start.replies) && expandAll(start, root)) {
            // Every open line has been followed to its end.
            open.clear();
        }
        BeamChoice best = ended.score.isWorseThan(open.score.result, open.score.value) ? open : ended;
        if (best.entry != BeamHistory.NO_PARENT) {
            root.values[best.firstMove] = best.score.value;
        }
        return root.result(best.firstMove, history.lineTo(best.entry), meter.steps(), meter);
    }

    /** Expands stage after stage, and returns false if the budget ended first. */
    private boolean expandAll(BeamNode<S> start, RootMoves root) {
        int stage = stageOf(start.state, 0);
        boolean hasBudget = expand(start, stage, root);
        for (boolean isFirst = true; !queue.isEmpty() && (hasBudget || isFirst); isFirst = false) {
            Beam<S> beam = queue.takeEarliest();
            if (beam.size() > 0 && (isFirst || beam.stage > stage)) {
                chooseFrom(beam, root);
            }
            stage = beam.stage;
            for (int index = 0; index < beam.size() && hasBudget; index++) {
                hasBudget = expand(beam.get(index), stage, root);
            }
        }
        return hasBudget;
    }

    private void chooseFrom(Beam<S> beam, RootMoves root) {
        open.clear();
        for (int index = 0; index < beam.size(); index++) {
            root.values[beam.get(index).firstMove] = Double.NEGATIVE_INFINITY;
        }
        for (int index = 0; index < beam.size(); index++) {
            BeamNode<S> node = beam.get(index);
            root.values[node.firstMove] = Math.max(root.values[node.firstMove], node.value);
            open.offer(node, PlanScore.UNFINISHED, history);
        }
    }

    private boolean expand(BeamNode<S> parent, int stage, RootMoves root) {
        int entry = history.add(parent);
        int depth = parent.depth + 1;
        moves.clear();
        parent.state.legalMoves(moves);
        int count = moves.requireAny().size();
        BeamNode<S> child = spare == null ? new BeamNode<>(parent.state.copy()) : spare;
        Beam<S> beam = null;
        int index = 0;
        for (; index < count && meter.tryStep(); index++) {
            int move = moves.get(index);
            S state = parent.state.copyInto(child.state);
            child.restart(state);
            state.play(move);
            if (!state.isOver() && state.playerToMove() != me && !others.playUntilTurnOf(me, state, child.replies)) {
                break;
            }
            double value = GameChecks.value(evaluator.value(state, me));
            if (depth == maxDepth || state.isOver()) {
                child.describe(entry, move, firstMove(parent, move, root), depth, value);
                ended.offer(child, PlanScore.resultOf(state, me), history);
                continue;
            }
            int childStage = stageOf(state, depth);
            if (beam == null || beam.stage != childStage) {
                beam = beamOf(childStage, stage);
            }
            if (beam.hasRoomFor(value) && isNew(state, beam)) {
                child.describe(entry, move, firstMove(parent, move, root), depth, value);
                child = beam.exchange(child);
            }
        }
        spare = child;
        if (parent.depth > 0) {
            root.visits[parent.firstMove] += index;
        }
        return index == count;
    }

    private int firstMove(BeamNode<S> parent, int move, RootMoves root) {
        return parent.depth > 0 ? parent.firstMove : root.indexOf(move);
    }

    private int stageOf(S state, int depth) {
        return stages == null ? depth : stages.applyAsInt(state);
    }

    private Beam<S> beamOf(int stage, int parentStage) {
        if (stage < parentStage) {
            throw new IllegalStateException("a move led from stage " + parentStage + " back to stage " + stage);
        }
        return queue.beamOf(stage);
    }

    private boolean isNew(S state, Beam<S> beam) {
        long hash = state.hash();
        return hash == 0 || beam.seen.add(hash);
    }
}
