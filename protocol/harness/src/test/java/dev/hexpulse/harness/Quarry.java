package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.wire.TextProtocol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A game for tests of {@code conform}, with faults that can be switched on. Two seats take 1 or 2 stones from a pile.
 * An answer has two lines, and a seat whose second line is {@code REST} is not asked on the next turn. A seat without
 * an action is disqualified.
 */
final class Quarry implements TurnGame<Quarry.View, Quarry.Order> {
    enum Fault {
        NONE,
        WRONG_FIRST_LINE,
        SEAT_ONE_SCORES_TWICE,
        OFFERS_TOO_MUCH,
        OFFERS_THREE_FOR_TWO,
        IGNORES_REST,
        ENDS_EARLY,
        NEVER_ENDS,
        NO_BONUS,
        NEVER_DISQUALIFIES,
        THROWS
    }

    record View(int pile, int left, int own, List<Integer> offers) {}

    record Order(int take, boolean rests) {}

    static final class Protocol implements TextProtocol<View, Order> {
        @Override
        public String writeView(View view, boolean first) {
            return (first ? view.pile() + "\n" : "") + view.left() + "\n" + view.own() + "\n"
                    + view.offers().size() + "\n"
                    + view.offers().stream().map(take -> "TAKE " + take + "\n").collect(Collectors.joining());
        }

        @Override
        public View readView(String text, Optional<View> previous) {
            int pile = Integer.parseInt(text.lines().findFirst().orElseThrow());
            return new View(pile, pile, 0, List.of(1, 2));
        }

        @Override
        public boolean isUnordered(String line) {
            return line.startsWith("TAKE");
        }

        @Override
        public boolean isWhole(View view, List<String> lines) {
            return lines.size() == 2;
        }

        @Override
        public Order readAnswer(View view, List<String> lines) {
            return new Order(
                    Integer.parseInt(lines.get(0).replace("TAKE ", "")),
                    lines.get(1).equals("REST"));
        }

        @Override
        public String writeAnswer(Order order) {
            return "TAKE " + order.take() + (order.rests() ? "\nREST" : "\nSTAY");
        }
    }

    private final Fault fault;
    private final int pile;
    private final int[] taken = new int[2];
    private final boolean[] rests = new boolean[2];
    private final boolean[] disqualified = new boolean[2];
    private int left;

    Quarry(int pile, Fault fault) {
        this.fault = fault;
        this.pile = pile;
        left = pile;
    }

    @Override
    public int seats() {
        return 2;
    }

    @Override
    public boolean isAsked(int seat) {
        return !rests[seat] || fault == Fault.IGNORES_REST;
    }

    @Override
    public View view(int seat) {
        int most = fault == Fault.OFFERS_TOO_MUCH ? 2 : Math.min(2, left);
        return new View(
                fault == Fault.WRONG_FIRST_LINE && seat == 1 ? 0 : pile,
                left,
                taken[seat],
                IntStream.rangeClosed(1, most)
                        .mapToObj(take -> take == 2 && fault == Fault.OFFERS_THREE_FOR_TWO ? 3 : take)
                        .toList());
    }

    @Override
    public void step(Actions<Order> orders) {
        if (fault == Fault.THROWS && rests[0]) {
            throw new IllegalStateException("a planted fault");
        }
        for (int seat = 0; seat < 2; seat++) {
            disqualified[seat] = isAsked(seat) && orders.get(seat).isEmpty() && fault != Fault.NEVER_DISQUALIFIES;
            Order order = orders.get(seat).orElse(new Order(0, false));
            taken[seat] += order.take() * (seat == 1 && fault == Fault.SEAT_ONE_SCORES_TWICE ? 2 : 1);
            left -= order.take();
            rests[seat] = order.rests();
        }
    }

    @Override
    public boolean isOver() {
        return disqualified[0]
                || disqualified[1]
                || (fault != Fault.NEVER_ENDS && left <= (fault == Fault.ENDS_EARLY ? 1 : 0));
    }

    @Override
    public long score(int seat) {
        return disqualified[seat] ? -1 : taken[seat] + (isOver() && fault != Fault.NO_BONUS ? 10 : 0);
    }
}
