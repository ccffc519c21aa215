package dev.hexpulse.harness.picture;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A {@link Canvas} that prints {@code #draw} lines. Bundled bots carry it, so it is small and checks nothing; the
 * harness checks each line as it reads it. It joins strings with a builder, since each {@code +} costs a cold JVM some
 * milliseconds.
 */
final class DrawingLineWriter implements Canvas {
    /** The look and team of each cell in the drawing under way. A cell may be drawn twice, and then the last counts. */
    final Map<List<Integer>, List<Object>> drawnGround = new LinkedHashMap<>();

    /** By team, or under {@link Picture#NOBODY} for all teams. */
    final Map<Integer, MoveLayers<?>> moveLayers = new HashMap<>();

    private final Map<List<Integer>, List<Object>> printedGround = new HashMap<>();
    private final Set<String> looks = new HashSet<>();
    private final StringBuilder lines = new StringBuilder();
    private final PrintStream out;
    private int ownTeam = Picture.NOBODY;

    DrawingLineWriter(PrintStream out) {
        this.out = out;
    }

    @SuppressWarnings("ReferenceEquality") // Streams have no other equality.
    boolean writesTo(PrintStream stream) {
        return out == stream;
    }

    void draw(int team, Consumer<? super Canvas> drawing) {
        print(() -> {
            ownTeam = team;
            drawing.accept(this);
            drawnGround.forEach((cell, ground) -> {
                if (!ground.equals(printedGround.put(cell, ground))) {
                    add("ground ", ground, cell);
                }
            });
            drawnGround.clear();
        });
    }

    void note(Object text) {
        print(() -> add("note ", String.valueOf(text)));
    }

    <S extends GameState<S>> void explain(MoveResult result, S state) {
        print(() -> {
            add("note ", result.explain(state));
            int team = ownTeam < 0 ? state.playerToMove() : ownTeam;
            MoveLayers<?> layers = moveLayers.getOrDefault(team, moveLayers.get(Picture.NOBODY));
            if (layers != null) {
                layers.draw(result, team);
            }
        });
    }

    /** Prints in one piece, since each write to a pipe is a system call. */
    private synchronized void print(Runnable addLines) {
        // If the bot has not ended its last line, it is this line that gets joined to it, and no drawing is lost.
        lines.append("#draw begin\n");
        try {
            addLines.run();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The bot must play the same whether or not it is watched.
            add("note ", "Drawing threw ".concat(e.toString()));
        }
        out.print(lines.toString());
        out.flush();
        lines.setLength(0);
    }

    @Override
    public Picture<Hex> pointyHexes() {
        return picture("pointy", hex -> List.of(hex.q(), hex.r()));
    }

    @Override
    public Picture<Hex> flatHexes() {
        return picture("flat", hex -> List.of(hex.q(), hex.r()));
    }

    @Override
    public Picture<Hex> hexes(OffsetLayout layout) {
        return picture(layout.name(), hex -> {
            Offset cell = layout.toOffset(hex);
            return List.of(cell.col(), cell.row());
        });
    }

    @Override
    public <C> Picture<C> squares(ToIntFunction<? super C> x, ToIntFunction<? super C> y) {
        return picture("squares", cell -> List.of(x.applyAsInt(cell), y.applyAsInt(cell)));
    }

    @Override
    public <C> Picture<C> voxels(ToIntFunction<? super C> x, ToIntFunction<? super C> y, ToIntFunction<? super C> z) {
        return picture("voxels", cell -> List.of(x.applyAsInt(cell), y.applyAsInt(cell), z.applyAsInt(cell)));
    }

    private <C> Picture<C> picture(String shape, Function<C, List<Integer>> coordinates) {
        add("cells ", shape, ownTeam);
        return new PrintedPicture<>(this, coordinates);
    }

    /** Prints a look unless one of its name was printed before, and returns that name. */
    String name(Look look) {
        List<String> parts = look.parts();
        if (looks.add(parts.get(0))) {
            add("look ", parts);
        }
        return parts.get(0);
    }

    /**
     * Adds one line, with the values as a flat JSON array.
     *
     * @param keyword ends with a space, or is empty for a shape on a layer
     * @param values numbers, strings, and lists of them; the first is not an empty list
     */
    void add(String keyword, Object... values) {
        StringBuilder line = new StringBuilder("#draw ").append(keyword).append('[');
        for (Object value : values) {
            append(line, value);
        }
        line.setCharAt(line.length() - 1, ']');
        lines.append(line).append('\n');
    }

    /** Appends a value and a comma in ASCII, since the encoding of standard error depends on the machine. */
    private static void append(StringBuilder line, Object value) {
        if (value instanceof List<?> list) {
            for (Object each : list) {
                append(line, each);
            }
        } else if (value instanceof Number) {
            line.append(value).append(',');
        } else {
            line.append('"');
            for (char c : String.valueOf(value).toCharArray()) {
                if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                    line.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
                } else {
                    line.append(c);
                }
            }
            line.append("\",");
        }
    }
}
