package dev.hexpulse.harness;

import dev.hexpulse.gametree.Moves;
import dev.hexpulse.harness.game.HarnessState;
import dev.hexpulse.harness.game.HiddenInformation;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A game of every kind, for tests. Each player picks numbers from 0 to 2, and has their sum as points. Chance adds 0 or
 * 1 to the dice. The order of a turn says who moves: a digit is a player, and {@code c} is chance.
 */
class Picking implements HarnessState<Picking> {
    final String order;
    final boolean isSimultaneous;
    final int turns;
    int[] sums;
    int[] pending;
    int dice;
    int moves;
    int secret;

    Picking(String order, boolean isSimultaneous, int turns) {
        this.order = order;
        this.isSimultaneous = isSimultaneous;
        this.turns = turns;
        sums = new int[order.chars().filter(Character::isDigit).max().orElse('0') - '0' + 1];
        pending = new int[sums.length];
    }

    /** No player knows the secret, which is 100 or more in the true state. */
    static final class WithSecret extends Picking implements HiddenInformation {
        WithSecret(int secret) {
            super("01", false, 2);
            this.secret = secret;
        }

        @Override
        public void guessHiddenPart(int player, RandomGenerator random) {
            secret = random.nextInt(100);
        }

        @Override
        public Picking copy() {
            return copyTo(new WithSecret(secret));
        }
    }

    @Override
    public int players() {
        return sums.length;
    }

    @Override
    public int playerToMove() {
        char next = order.charAt(moves % order.length());
        return next == 'c' ? CHANCE : next - '0';
    }

    @Override
    public boolean isOver() {
        return moves == turns * order.length();
    }

    @Override
    public boolean hasPendingMoves() {
        return isSimultaneous && moves % order.length() != 0;
    }

    @Override
    public void legalMoves(Moves legal) {
        IntStream.range(0, playerToMove() == CHANCE ? 2 : 3).forEach(legal::add);
    }

    @Override
    public double chanceWeight(int outcome) {
        return outcome == 1 ? 9 : 1;
    }

    @Override
    public void play(int move) {
        if (playerToMove() == CHANCE) {
            dice += move;
        } else {
            pending[playerToMove()] += move;
        }
        moves++;
        if (!hasPendingMoves()) {
            Arrays.setAll(sums, player -> sums[player] + pending[player]);
            Arrays.fill(pending, 0);
        }
    }

    @Override
    public double result(int player) {
        return sums[player]
                / (2.0
                        * turns
                        * order.chars().filter(who -> who == '0' + player).count());
    }

    double value(int player) {
        return sums[player];
    }

    @Override
    public Picking copy() {
        return copyTo(new Picking(order, isSimultaneous, turns));
    }

    Picking copyTo(Picking copy) {
        copy.sums = sums.clone();
        copy.pending = pending.clone();
        copy.dice = dice;
        copy.moves = moves;
        return copy;
    }

    @Override
    public String moveName(int move) {
        return "<b>" + move;
    }

    @Override
    public void draw(Canvas canvas) {
        Picture<Hex> picture = canvas.pointyHexes();
        Hex.ORIGIN.disc(3).forEach(hex -> picture.ground(hex, Look.of("felt")));
        picture.moveCells(move -> move == 0 ? Optional.empty() : Optional.of(new Hex(move, 0)));
        if (players() > 1) {
            picture.moveCells(1, move -> Optional.of(new Hex(-move, 1)));
        }
    }
}
