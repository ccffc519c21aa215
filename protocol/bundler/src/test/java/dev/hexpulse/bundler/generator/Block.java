package dev.hexpulse.bundler.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One line of generated code, with the lines nested in it. If it does not compile, it is simplified or removed. */
final class Block {
    private final Deque<String> openings;
    private final String closing;
    private final List<Block> children = new ArrayList<>();

    /** Takes the opening line, and after it the simpler lines to try in its place. */
    Block(String closing, String... openings) {
        this.openings = new ArrayDeque<>(List.of(openings));
        this.closing = closing;
    }

    void line(String... alternatives) {
        nest("", alternatives);
    }

    Block nest(String closingLine, String... alternatives) {
        Block child = new Block(closingLine, alternatives);
        children.add(child);
        return child;
    }

    void simplify() {
        openings.poll();
    }

    /** Appends the code, and for each line the block that it belongs to. */
    void print(StringBuilder out, List<Block> owners) {
        if (openings.isEmpty()) {
            return;
        }
        out.append(openings.peek()).append('\n');
        owners.add(this);
        children.forEach(child -> child.print(out, owners));
        if (!closing.isEmpty()) {
            out.append(closing).append('\n');
            owners.add(this);
        }
    }
}
