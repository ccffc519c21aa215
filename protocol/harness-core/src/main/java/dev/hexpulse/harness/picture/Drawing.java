package dev.hexpulse.harness.picture;

import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.harness.internal.film.CellShape;
import dev.hexpulse.harness.internal.film.FilmCell;
import dev.hexpulse.harness.internal.film.TurnContent;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.InvalidJsonException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A {@link Canvas} that stores what is drawn on it, for a {@link FilmWriter}. Use a new one for each turn. It is not
 * thread-safe.
 */
public final class Drawing implements Canvas {
    private final TurnContent content;

    /** By team, or under {@link Picture#NOBODY} for all teams. */
    final Map<Integer, MoveLayers<?>> moveLayers = new HashMap<>();

    /** Starts an empty drawing for a round with this number of teams. */
    public Drawing(int teams) {
        if (teams < 0) {
            throw new IllegalArgumentException("the number of teams cannot be " + teams);
        }
        content = new TurnContent(teams);
    }

    @Override
    public Picture<Hex> pointyHexes() {
        return picture(CellShape.POINTY, FilmCell::of);
    }

    @Override
    public Picture<Hex> flatHexes() {
        return picture(CellShape.FLAT, FilmCell::of);
    }

    @Override
    public Picture<Hex> hexes(OffsetLayout layout) {
        return picture(CellShape.of(layout), FilmCell::of);
    }

    @Override
    public <C> Picture<C> squares(ToIntFunction<? super C> x, ToIntFunction<? super C> y) {
        return picture(CellShape.SQUARES, cell -> new FilmCell(x.applyAsInt(cell), y.applyAsInt(cell), 0));
    }

    @Override
    public <C> Picture<C> voxels(ToIntFunction<? super C> x, ToIntFunction<? super C> y, ToIntFunction<? super C> z) {
        return picture(
                CellShape.VOXELS, cell -> new FilmCell(x.applyAsInt(cell), y.applyAsInt(cell), z.applyAsInt(cell)));
    }

    private <C> Picture<C> picture(CellShape shape, Function<C, FilmCell> toFilmCell) {
        content.useCellShape(shape);
        return new DrawingPicture<>(this, shape, toFilmCell);
    }

    /** Tells whether the shape of the cells was chosen, as by {@link #pointyHexes}. Without that there is no board. */
    public boolean hasCells() {
        return content.hasCellShape();
    }

    /** Like {@link Picture#chart}, but you need not choose the shape of the cells first. */
    public void chart(String name, int team, long value) {
        Objects.checkIndex(team, content.teams());
        content.charts
                .computeIfAbsent(TurnContent.truncate(name), key -> new HashMap<>())
                .put(team, value);
    }

    /**
     * Copies the {@linkplain Picture#layer layers} that a bot has drawn, and shows them as its team's. The rest of the
     * bot's drawing is ignored.
     *
     * @throws IllegalArgumentException if there is no such team
     */
    public void addLayersOf(Drawing bot, int team) {
        content.addShapesOf(bot.content, checkTeam(team));
    }

    /**
     * Adds one shape to a layer, from the JSON array that a program writes: the layer's name; {@code mark},
     * {@code line}, {@code label} or {@code heat}; the colour, text or value; and the coordinates of the cells. An
     * example is {@code ["plans","line","gold",0,0,3,0]}.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public void addShape(String json) {
        try {
            content.addShape(json);
        } catch (InvalidJsonException e) {
            throw new IllegalArgumentException(e.problem(), e);
        }
    }

    /**
     * Adds a text that the viewer shows beside the board on this turn. It may have several lines, and is cut at 4,000
     * characters. A turn keeps up to 1,000 notes.
     *
     * @param team whose view shows it, or {@link Picture#NOBODY} for every view
     * @param seat the seat whose bot wrote it, or {@link Picture#NOBODY} for the referee
     * @throws IllegalArgumentException if there is no such team
     */
    public void addNote(int team, int seat, String text) {
        content.addNote(checkTeam(team), seat, text);
    }

    /**
     * Shows a team's search on the layers {@code best moves} and {@code visits}. It draws nothing unless
     * {@link Picture#moveCells} was called before.
     *
     * @throws IllegalArgumentException if there is no such team
     */
    public void addMovesOf(MoveResult search, int team) {
        MoveLayers<?> layers = moveLayers.getOrDefault(checkTeam(team), moveLayers.get(Picture.NOBODY));
        if (layers != null) {
            layers.draw(search, team);
        }
    }

    TurnContent content() {
        return content;
    }

    /** Stores a look unless one of its name is stored already, and returns that name. */
    String addLook(Look look) {
        String name = TurnContent.truncate(look.parts().get(0));
        content.looks.computeIfAbsent(name, key -> style(look));
        return name;
    }

    private static TurnContent.Style style(Look look) {
        return new TurnContent.Style(
                TurnContent.truncate(look.parts().get(1)),
                look.parts().get(2),
                TurnContent.truncate(look.parts().get(3)));
    }

    int checkTeam(int team) {
        if (team < Picture.NOBODY || team >= content.teams()) {
            throw new IllegalArgumentException(
                    "there is no team " + team + " to draw; the teams are 0 to " + (content.teams() - 1));
        }
        return team;
    }
}
