package dev.hexpulse.gametree;

/**
 * The search of {@link RollingHorizon}, with all its calls to the game. A {@link Specializer} copies it for each game.
 */
final class RollingHorizonLoop<S extends GameState<S>> implements Search<S> {
    /** The share of the budget that may go into finding how many moves of the old plan have been played. */
    private static final double SHARE_FOR_OLD_PLAN = 0.2;

    private static final double LARGEST_VALUE = 1e300;

    private final Evaluator<S> evaluator;
    private final int scenarios;
    private final double scenarioShare;
    private final Temperature temperature;
    private final SplitMix random;
    private final BudgetMeter meter = new BudgetMeter();
    private final OtherPlayers<S> others;
    private final Moves legal = new Moves();
    private final IntSequence replies = new IntSequence();
    private final long[] oldPlan;
    private final MovePlan tried;
    private final MovePlan current;
    private final MovePlan best;
    private int me;

    /** The index in the root's moves of the latest plan's first move, which most plans share. */
    private int first;

    /** All plans of one search meet the same random events, so that luck does not decide between them. */
    private long scenarioSeed;

    RollingHorizonLoop(RollingHorizon.Settings<S> settings) {
        evaluator = settings.evaluator();
        scenarios = Math.max(1, settings.scenarios());
        scenarioShare = 1.0 / scenarios;
        temperature = settings.temperature();
        random = new SplitMix(settings.seed());
        String refusal = "the game has chance, so RollingHorizon needs withScenarios, or it would count on luck";
        others = new OtherPlayers<>(evaluator, settings.opponent(), 0, meter, settings.scenarios() == 0 ? refusal : "");
        oldPlan = new long[settings.horizon()];
        tried = new MovePlan(settings.horizon());
        current = new MovePlan(settings.horizon());
        best = new MovePlan(settings.horizon());
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        meter.start(budget);
        RootMoves root = new RootMoves(state, player, legal);
        me = player;
        first = 0;
        scenarioSeed = random.nextLong();
        System.arraycopy(best.moves, 0, oldPlan, 0, oldPlan.length);
        current.score.clear();
        best.score.clear();

        S spare = state.copy();
        int dropped = 0;
        do {
            boolean hasOldMoves = dropped == 0
                    || (dropped < oldPlan.length - 1
                            && oldPlan[dropped + 1] != MovePlan.OPEN
                            && meter.progress() < SHARE_FOR_OLD_PLAN);
            if (hasOldMoves) {
                tried.shiftFrom(oldPlan, ++dropped);
            } else {
                tried.mutateFrom(current, random);
            }
        } while (tryPlan(state, spare, root));
        if (best.score.result < 0) {
            // The budget ended within the first plan. Its first move may be from the old plan, and is the best guess.
            int guess = tried.moves[0] == MovePlan.OPEN ? -1 : root.indexOf((int) tried.moves[0]);
            return root.result(Math.max(0, guess), new IntSequence(), meter.steps(), meter);
        }
        int chosen = root.indexOf((int) best.moves[0]);
        root.values[chosen] = best.score.value;
        return root.result(chosen, best.line(), meter.steps(), meter);
    }

    /** Evaluates the tried plan and keeps it if it is good enough. It returns false if the budget ended first. */
    private boolean tryPlan(S start, S spare, RootMoves root) {
        long stepsBefore = meter.steps();
        tried.replies.clear();
        double result = 0;
        double value = 0;
        for (int scenario = 0; scenario < scenarios; scenario++) {
            S state = start.copyInto(spare);
            if (!play(state, scenario)) {
                return false;
            }
            result += PlanScore.resultOf(state, me);
            value += summand(evaluator.value(state, me));
        }
        tried.score.set(result, GameChecks.value(value));
        if (tried.moves[0] != root.moves[first]) {
            first = root.indexOf((int) tried.moves[0]);
        }
        root.visits[first] += meter.steps() - stepsBefore;
        root.values[first] = root.values[first] > value ? root.values[first] : value;
        if (result == current.score.result
                ? temperature.accepts(value, current.score.value, meter, random)
                : result > current.score.result) {
            current.copyFrom(tried);
            if (best.score.isWorseThan(result, value)) {
                best.copyFrom(tried);
            }
        }
        return true;
    }

    /** An infinite value would hide all other scenarios, and two with opposite signs would add up to NaN. */
    private double summand(double value) {
        return scenarios == 1 ? value : Math.max(-LARGEST_VALUE, Math.min(LARGEST_VALUE, value)) * scenarioShare;
    }

    /** Plays the tried plan. A move that is open or illegal becomes a random one, which the first scenario stores. */
    private boolean play(S state, int scenario) {
        others.random.reset(scenarioSeed + scenario);
        long[] moves = tried.moves;
        int player = me;
        int index = 0;
        for (; !state.isOver(); index++) {
            if (state.playerToMove() != player) {
                if (!playReplies(state, index, scenario)) {
                    return false;
                } else if (state.isOver()) {
                    break;
                }
            }
            if (index == moves.length) {
                break;
            } else if (!meter.tryStep()) {
                return false;
            }
            int move = (int) moves[index];
            if (move != moves[index] || !state.isLegal(move, legal)) {
                move = state.randomMove(scenario == 0 ? random : others.random, legal);
                moves[index] = scenario == 0 ? move : moves[index];
            }
            state.play(move);
        }
        tried.length = scenario == 0 ? index : tried.length;
        return true;
    }

    private boolean playReplies(S state, int index, int scenario) {
        replies.clear();
        boolean hasBudget = others.playUntilTurnOf(me, state, replies);
        if (scenario == 0) {
            tried.addReplies(index, replies);
        }
        return hasBudget;
    }
}
