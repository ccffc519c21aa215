package dev.hexpulse.gametree;

/** Hill climbing on a list of moves for {@link CoinWalk}, as a competitor writes it by hand. */
final class FlatEvolution {
    private final SplitMix random = new SplitMix(1);
    private final int[] best;
    private final int[] tried;

    FlatEvolution(int horizon) {
        best = new int[horizon];
        tried = new int[horizon];
    }

    int search(CoinWalk root, long states) {
        CoinWalk state = root.copy();
        int bestScore = -1;
        for (long left = states; left > 0; left -= best.length) {
            System.arraycopy(best, 0, tried, 0, best.length);
            do {
                tried[random.nextInt(tried.length)] = random.nextInt(6);
            } while (random.nextInt(2) == 0);
            root.copyInto(state);
            for (int index = 0; index < tried.length && !state.isOver(); index++) {
                while (!state.isLegal(tried[index])) {
                    tried[index] = random.nextInt(6);
                }
                state.play(tried[index]);
            }
            if (state.score() >= bestScore) {
                bestScore = state.score();
                System.arraycopy(tried, 0, best, 0, best.length);
            }
        }
        return best[0];
    }
}
