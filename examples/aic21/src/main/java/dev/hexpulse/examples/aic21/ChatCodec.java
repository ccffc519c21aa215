package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;

/** Packs facts into printable ASCII. On a map of 32 by 32 each takes two characters, so a line holds sixteen. */
final class ChatCodec {
    private static final int LINE_LENGTH = 32;
    private static final char ZERO = ' ' + 1;
    private static final int BASE = '~' - ZERO + 1;
    private static final List<ChatFact.Kind> KINDS = List.of(ChatFact.Kind.values());

    private final int width;
    private final int cells;
    private final int digits;

    ChatCodec(int width, int height) {
        this.width = width;
        cells = width * height;
        digits = number(new ChatFact(ChatFact.Kind.SURVEYED, new Square(width - 1, height - 1))) < BASE * BASE ? 2 : 3;
    }

    int factsPerLine() {
        return LINE_LENGTH / digits;
    }

    /**
     * Numbers a fact. {@code ATTACK_NOW} needs no cell, so it gets 0. That leaves enough numbers for the eight kinds
     * that have a cell.
     */
    private int number(ChatFact fact) {
        int kind = KINDS.indexOf(fact.kind());
        return kind == 0
                ? 0
                : 1 + (kind - 1) * cells + fact.cell().y() * width + fact.cell().x();
    }

    String write(List<ChatFact> facts) {
        StringBuilder line = new StringBuilder();
        for (ChatFact fact : facts) {
            int rest = number(fact);
            for (int digit = 0; digit < digits; digit++) {
                line.append((char) (ZERO + rest % BASE));
                rest /= BASE;
            }
        }
        return line.toString();
    }

    /** Decodes a chat line, and skips characters that encode no fact. */
    List<ChatFact> read(String line) {
        List<ChatFact> facts = new ArrayList<>();
        for (int at = 0; at + digits <= line.length(); at += digits) {
            int number = 0;
            for (int digit = digits - 1; digit >= 0; digit--) {
                number = number * BASE + line.charAt(at + digit) - ZERO;
            }
            if (number == 0) {
                facts.add(new ChatFact(ChatFact.Kind.ATTACK_NOW, new Square(0, 0)));
            } else if (number > 0 && number <= (KINDS.size() - 1) * cells) {
                int cell = (number - 1) % cells;
                facts.add(new ChatFact(KINDS.get(1 + (number - 1) / cells), new Square(cell % width, cell / width)));
            }
        }
        return facts;
    }
}
