package dev.hexpulse.cli;

import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.FilmWriter;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import dev.hexpulse.protocol.WireHex;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.internal.ReplayDecoder;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Converts the lines of a DatsPulse replay into the lines of a film, the format that the viewer reads. */
final class AntPainter implements Consumer<String> {
    private final Consumer<String> film;
    private final ReplayDecoder replay = new ReplayDecoder();
    private @Nullable FilmWriter writer;
    private int round;
    private int tilesDrawn;

    AntPainter(Consumer<String> film) {
        this.film = film;
    }

    @Override
    public void accept(String line) {
        try {
            paint(new JsonObjectText(line, Path.of("the round"), 1, 1, true));
        } catch (InvalidFileException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the next line of the replay. If the line completes a turn, it draws that turn and returns true. */
    boolean paint(JsonObjectText line) throws InvalidFileException {
        if (!replay.read(line) || replay.rounds() == 0) {
            return false;
        }
        if (writer == null || round != replay.rounds()) {
            round = replay.rounds();
            tilesDrawn = 0;
            writer = FilmWriter.to(film, "DatsPulse", replay.name(), replay.teams())
                    .seenBy(replay.isPartial() ? 0 : Picture.NOBODY)
                    .pieceNoun("ant");
        }
        Snapshot now = replay.snapshot();
        Drawing drawing = new Drawing(now.teams().size());
        Picture<Hex> picture = drawing.hexes(OffsetLayout.ODD_R);
        now.tiles()
                .subList(tilesDrawn, now.tiles().size())
                .forEach(tile -> picture.ground(tile.position(), AntLooks.ground(tile)));
        tilesDrawn = now.tiles().size();
        now.food().forEach(pile -> picture.item(pile.position(), AntLooks.food(pile.kindCode()), pile.amount()));
        for (int team = 0; team < (replay.isPartial() ? 1 : now.teams().size()); team++) {
            drawColony(picture, team, now.teams().get(team));
        }
        Set<List<Object>> drawn = new HashSet<>();
        replay.annotatedAnts().stream()
                .filter(annotated ->
                        drawn.add(List.of(annotated.team(), annotated.ant().id())))
                .forEach(annotated -> drawAnt(picture, annotated.ant(), annotated));
        int teamsWithLayers = Math.min(replay.shapes().size(), now.teams().size());
        for (int team = 0; team < teamsWithLayers; team++) {
            drawing.addLayersOf(layers(replay.shapes().get(team)), team);
        }
        writer.turn(
                now.turn(), !replay.isPartial() && now.turn() > replay.rules().turns(), drawing);
        return true;
    }

    private void drawColony(Picture<Hex> picture, int team, Snapshot.Team colony) {
        Hex spot = colony.spot();
        picture.ground(spot.plus(new Hex(0, -1)), AntLooks.HILL, team);
        picture.ground(spot.plus(new Hex(1, -1)), AntLooks.HILL, team);
        picture.ground(spot, AntLooks.SPOT, team);
        picture.sees(
                team,
                spot.disc(replay.rules().anthillSight()).stream()
                        .filter(WireHex::isWithinLimit)
                        .toList());
        picture.chart("Score", team, colony.score());
        picture.chart("Ants", team, colony.ants().stream().filter(Ant::isAlive).count());
        picture.chart("Lost", team, colony.antsLost());
    }

    private void drawAnt(Picture<Hex> picture, Ant ant, ReplayDecoder.AnnotatedAnt annotated) {
        AntStats stats = replay.rules().stats(ant.kind());
        Piece<Hex> piece = picture.piece(ant.id(), annotated.team(), AntLooks.ant(ant.kindCode()), ant.position())
                .health(ant.health(), stats.health())
                .sight(stats.sight())
                .carries(AntLooks.food(ant.load().kindCode()), ant.load().amount())
                .walked(ant.lastMove())
                .ordered(annotated.order())
                .fact("Intent", annotated.intent());
        annotated
                .events()
                .forEach(event -> piece.event(event.kind(), event.text(), Objects.requireNonNull(event.hex())));
    }

    private static Drawing layers(List<TurnNotes.Shape> shapes) {
        Drawing drawing = new Drawing(1);
        Picture<Hex> picture = drawing.hexes(OffsetLayout.ODD_R);
        for (TurnNotes.Shape shape : shapes) {
            Overlay<Hex> layer = picture.layer(shape.layer());
            Consumer<Hex> drawAt = switch (shape.form()) {
                case "mark" -> hex -> layer.mark(hex, shape.detail());
                case "label" -> hex -> layer.label(hex, shape.detail());
                case "heat" ->
                    hex -> layer.heat(
                            hex,
                            shape.detail().matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")
                                    ? Double.parseDouble(shape.detail())
                                    : Double.NaN);
                default -> hex -> layer.line(shape.hexes(), shape.detail());
            };
            shape.hexes().stream().findFirst().ifPresent(drawAt);
        }
        return drawing;
    }
}
