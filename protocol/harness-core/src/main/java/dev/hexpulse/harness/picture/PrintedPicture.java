package dev.hexpulse.harness.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Turns each call on a picture, its pieces and its layers into one line of a {@link DrawingLineWriter}. */
final class PrintedPicture<C> implements Picture<C> {
    private final DrawingLineWriter out;
    private final Function<C, List<Integer>> coordinates;

    PrintedPicture(DrawingLineWriter out, Function<C, List<Integer>> coordinates) {
        this.out = out;
        this.coordinates = coordinates;
    }

    private List<Integer> at(C cell) {
        return coordinates.apply(cell);
    }

    private List<Integer> along(Iterable<? extends C> cells) {
        List<Integer> all = new ArrayList<>();
        for (C cell : cells) {
            all.addAll(at(cell));
        }
        return all;
    }

    @Override
    public void ground(C cell, Look look) {
        ground(cell, look, NOBODY);
    }

    @Override
    public void ground(C cell, Look look, int team) {
        out.drawnGround.put(at(cell), List.of(out.name(look), team));
    }

    @Override
    public void item(C cell, Look look) {
        out.add("item ", out.name(look), at(cell));
    }

    @Override
    public void item(C cell, Look look, long amount) {
        out.add("pile ", out.name(look), amount, at(cell));
    }

    @Override
    public void number(C cell, String name, long value) {
        number(cell, name, value, NOBODY);
    }

    @Override
    public void number(C cell, String name, long value, int team) {
        out.add("number ", name, value, team, at(cell));
    }

    @Override
    public void event(String kind, String text, C cell, int team) {
        out.add("event ", kind, text, team, at(cell));
    }

    @Override
    public void chart(String name, int team, long value) {
        out.add("chart ", name, value, team);
    }

    @Override
    public void sees(int team, Iterable<? extends C> cells) {
        out.add("sees ", team, along(cells));
    }

    @Override
    public void moveCells(int team, IntFunction<Optional<C>> cellOfMove) {
        out.moveLayers.put(team, new MoveLayers<>((name, owner) -> layer(name), cellOfMove));
    }

    @Override
    public Piece<C> piece(Object id, int team, Look look, C cell) {
        List<Object> key = List.of(String.valueOf(id), team);
        out.add("piece ", key, out.name(look), at(cell));
        return new PrintedPiece(key, cell);
    }

    @Override
    public Overlay<C> layer(String name) {
        return new PrintedLayer(name);
    }

    /** It has a name because the bundler removes unused methods only from classes that have one. */
    private final class PrintedPiece implements Piece<C> {
        private final List<Object> key;
        private final C cell;

        PrintedPiece(List<Object> key, C cell) {
            this.key = key;
            this.cell = cell;
        }

        private Piece<C> add(String keyword, Object... values) {
            out.add(keyword, key, List.of(values));
            return this;
        }

        @Override
        public Piece<C> health(int health, int full) {
            return add("health ", health, full);
        }

        @Override
        public Piece<C> carries(Look load, long amount) {
            return add("carries ", out.name(load), amount);
        }

        @Override
        public Piece<C> fact(String name, Object value) {
            return add("fact ", name, String.valueOf(value));
        }

        @Override
        public Piece<C> walked(List<? extends C> cells) {
            return add("walked ", along(cells));
        }

        @Override
        public Piece<C> ordered(List<? extends C> cells) {
            return add("ordered ", along(cells));
        }

        @Override
        public Piece<C> body(List<? extends C> cells) {
            return add("body ", along(cells));
        }

        @Override
        public Piece<C> sight(int radius) {
            return add("sight ", radius);
        }

        @Override
        public Piece<C> event(String kind, String text) {
            return event(kind, text, cell);
        }

        @Override
        public Piece<C> event(String kind, String text, C where) {
            return add("pieceEvent ", kind, text, at(where));
        }
    }

    private final class PrintedLayer implements Overlay<C> {
        private final String name;

        PrintedLayer(String name) {
            this.name = name;
        }

        private Overlay<C> add(String form, Object detail, List<Integer> places) {
            if (!places.isEmpty()) {
                out.add("", name, form, detail, places);
            }
            return this;
        }

        @Override
        public Overlay<C> mark(C cell, String color) {
            return add("mark", color, at(cell));
        }

        @Override
        public Overlay<C> line(List<? extends C> cells, String color) {
            return add("line", color, along(cells));
        }

        @Override
        public Overlay<C> label(C cell, String text) {
            return add("label", text, at(cell));
        }

        @Override
        public Overlay<C> heat(C cell, double value) {
            return Float.isFinite((float) value) ? add("heat", (float) value, at(cell)) : this;
        }
    }
}
