import org.jspecify.annotations.NullMarked;

/** Search over a game's moves: MCTS, alpha-beta, beam search and plan evolution. It has no dependencies. */
@NullMarked
module dev.hexpulse.gametree {
    requires static org.jspecify;

    exports dev.hexpulse.gametree;
    exports dev.hexpulse.gametree.check;
}
