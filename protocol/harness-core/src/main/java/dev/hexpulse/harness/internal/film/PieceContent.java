package dev.hexpulse.harness.internal.film;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything that is drawn of one piece on one turn, as plain data. The defaults are those of the viewer. */
public final class PieceContent {
    public final TurnContent.PieceKey key;
    public final FilmCell cell;
    public final Map<String, String> facts = new LinkedHashMap<>();

    /** The health now and the full health, or an empty list. */
    public List<Integer> health = List.of();

    public String loadLook = "";
    public long loadAmount;
    public List<FilmCell> walk = List.of();
    public List<FilmCell> order = List.of();
    public List<FilmCell> body = List.of();

    /** The radius, or -1 if it sees nothing. */
    public int sight = -1;

    final String look;

    /** Starts a piece without any details. */
    public PieceContent(TurnContent.PieceKey key, String look, FilmCell cell) {
        this.key = key;
        this.look = look;
        this.cell = cell;
    }
}
