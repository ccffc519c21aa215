package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;

/** Packs facts into printable ASCII. On a map of 32 by 32 each takes two characters, so a line holds sixteen. */
final class ChatCode {
    private static final int LINE_LENGTH = 32;
    private static final char ZERO = ' ' + 1;
    private static final int BASE = '~' - ZERO + 1;
    private static final List<Fact.Kind> KINDS = List.of(Fact.Kind.values());

    private final int width;
    private final int cells;
    private final int digits;

    ChatCode(int width, int height) {
        this.width = width;
        cells = width * height;
        digits = number(new Fact(Fact.Kind.SURVEYED, new Square(width - 1, height - 1))) < BASE * BASE ? 2 : 3;
    }

    int factsALine() {
        return LINE_LENGTH / digits;
    }

    /** A charge needs no cell, which leaves room for eight kinds that do. */
    private int number(Fact fact) {
        int kind = KINDS.indexOf(fact.kind());
        return kind == 0
                ? 0
                : 1 + (kind - 1) * cells + fact.cell().y() * width + fact.cell().x();
    }

    String write(List<Fact> facts) {
        StringBuilder line = new StringBuilder();
        for (Fact fact : facts) {
            int rest = number(fact);
            for (int digit = 0; digit < digits; digit++) {
                line.append((char) (ZERO + rest % BASE));
                rest /= BASE;
            }
        }
        return line.toString();
    }

    /** Skips whatever is not a fact. */
    List<Fact> read(String line) {
        List<Fact> facts = new ArrayList<>();
        for (int at = 0; at + digits <= line.length(); at += digits) {
            int number = 0;
            for (int digit = digits - 1; digit >= 0; digit--) {
                number = number * BASE + line.charAt(at + digit) - ZERO;
            }
            if (number == 0) {
                facts.add(new Fact(Fact.Kind.CHARGE, new Square(0, 0)));
            } else if (number > 0 && number <= (KINDS.size() - 1) * cells) {
                int cell = (number - 1) % cells;
                facts.add(new Fact(KINDS.get(1 + (number - 1) / cells), new Square(cell % width, cell / width)));
            }
        }
        return facts;
    }
}
