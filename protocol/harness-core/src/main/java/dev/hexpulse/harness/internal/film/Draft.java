package dev.hexpulse.harness.internal.film;

import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.JsonFault;
import dev.hexpulse.json.internal.JsonInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Collects what is drawn of one turn. It is not thread-safe. */
public final class Draft implements Canvas {
    private static final int LONGEST_TEXT = 400;
    private static final int MAX_OVERLAY_CELLS = 50_000;

    record Surface(String look, int team) {}

    record ItemKey(Spot cell, String look) {}

    record NumberKey(Spot cell, String name, int team) {}

    record PieceKey(int team, Object id) {}

    record Event(@Nullable PieceKey piece, String kind, String text, Spot cell, int team) {}

    /** Its places are cells, or coordinates that a program has counted as the file does. */
    record Shape(int team, String layer, String form, String detail, List<?> places) {}

    final int teams;
    final Map<String, Look> looks = new LinkedHashMap<>();
    final Map<Spot, Surface> ground = new LinkedHashMap<>();
    final Map<ItemKey, Optional<Long>> items = new LinkedHashMap<>();
    final Map<NumberKey, Long> numbers = new LinkedHashMap<>();
    final Map<PieceKey, PieceDraft<?>> pieces = new LinkedHashMap<>();
    final Map<Integer, Set<Spot>> seen = new TreeMap<>();
    final Map<String, Map<Integer, Long>> charts = new LinkedHashMap<>();
    final List<Event> events = new ArrayList<>();
    final List<Shape> shapes = new ArrayList<>();

    @Nullable
    Cells cells;

    private int overlayCells;

    /** Starts a turn of a round of so many teams. */
    public Draft(int teams) {
        this.teams = teams;
    }

    @Override
    public Picture<Hex> pointyHexes() {
        return on(Cells.POINTY, Draft::spot);
    }

    @Override
    public Picture<Hex> flatHexes() {
        return on(Cells.FLAT, Draft::spot);
    }

    @Override
    public Picture<Hex> hexes(OffsetLayout layout) {
        return on(Cells.of(layout), Draft::spot);
    }

    @Override
    public <C> Picture<C> squares(ToIntFunction<? super C> x, ToIntFunction<? super C> y) {
        return on(Cells.SQUARES, cell -> new Spot(x.applyAsInt(cell), y.applyAsInt(cell), 0));
    }

    @Override
    public <C> Picture<C> voxels(ToIntFunction<? super C> x, ToIntFunction<? super C> y, ToIntFunction<? super C> z) {
        return on(Cells.VOXELS, cell -> new Spot(x.applyAsInt(cell), y.applyAsInt(cell), z.applyAsInt(cell)));
    }

    private static Spot spot(Hex hex) {
        return new Spot(hex.q(), hex.r(), 0);
    }

    private <C> Picture<C> on(Cells kind, Function<C, Spot> spot) {
        cells = cells == null ? kind : cells;
        return new TypedPicture<>(this, kind, spot);
    }

    /** Gives a team's value in a chart, whatever the cells are. */
    public void chart(String name, int team, long value) {
        charts.computeIfAbsent(cut(name), key -> new HashMap<>()).put(Objects.checkIndex(team, teams), value);
    }

    /** Takes over the layers that a team's bot has drawn, and nothing else of its draft. */
    public void addLayersOf(Draft bot, int team) {
        bot.shapes.forEach(shape -> add(new Shape(team, shape.layer(), shape.form(), shape.detail(), shape.places())));
    }

    /**
     * Adds a shape as a program writes it: {@code layer, form, detail} and coordinates. Throws {@link JsonFault} for
     * anything else.
     */
    public void addShape(String json) {
        List<@Nullable Object> row = JsonInput.parse(json, in -> FilmCheck.programsShape(in));
        add(new Shape(
                Picture.NOBODY,
                cut(row.get(0)),
                cut(row.get(1)),
                cut(row.get(2)),
                row.subList(3, row.size()).stream()
                        .map(number -> ((Double) Objects.requireNonNull(number)).intValue())
                        .toList()));
    }

    void add(Shape shape) {
        if (overlayCells + shape.places().size() <= MAX_OVERLAY_CELLS) {
            overlayCells += shape.places().size();
            shapes.add(shape);
        }
    }

    /** Notes a look, and returns its name. */
    String use(Look look) {
        String name = cut(look.parts().get(0));
        looks.putIfAbsent(name, look);
        return name;
    }

    int team(int team) {
        if (team < Picture.NOBODY || team >= teams) {
            throw new IllegalArgumentException(
                    "there is no team " + team + " to draw; the teams are 0 to " + (teams - 1));
        }
        return team;
    }

    /** Half of a surrogate pair could not be written. */
    static String cut(@Nullable Object value) {
        String text = String.valueOf(value);
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, LONGEST_TEXT - (Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? 1 : 0));
    }
}
