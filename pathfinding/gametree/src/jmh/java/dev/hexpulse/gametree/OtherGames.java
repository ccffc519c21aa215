package dev.hexpulse.gametree;

/** Runs a search on two more games first, as a tournament of several games or a test suite does. */
final class OtherGames {
    interface SearchFactory {
        <S extends GameState<S>> Search<S> create(Evaluator<S> evaluator);
    }

    private OtherGames() {}

    static <S extends GameState<S>> Search<S> mcts(Evaluator<S> unused) {
        return Mcts.create();
    }

    /** Does nothing for one game. For three, it plays all but the measured one. */
    static void play(int games, Class<?> measured, SearchFactory factory) {
        for (int round = 0; round < 10 && games == 3; round++) {
            if (measured != HexGame.class) {
                factory.<HexGame>create((state, player) -> state.hash() >> 56)
                        .search(new HexGame(7), Budget.steps(20_000));
            }
            if (measured != ConnectFour.class) {
                factory.create(ConnectFour.evaluator()).search(new ConnectFour(), Budget.steps(20_000));
            }
            if (measured != CoinWalk.class) {
                factory.create(CoinWalk.evaluator()).search(new CoinWalk(round, 30), Budget.steps(20_000));
            }
        }
    }
}
