package dev.hexpulse.cli;

import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.harness.internal.film.Draft;
import dev.hexpulse.harness.internal.film.FilmEncoder;
import dev.hexpulse.harness.internal.film.Opening;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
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

/** Draws the lines of a replay as any game would, and hands on the lines of the film. */
final class AntPainter implements Consumer<String> {
    private final Consumer<String> film;
    private final ReplayDecoder replay = new ReplayDecoder();
    private @Nullable FilmEncoder encoder;
    private int round;
    private int tilesDrawn;

    AntPainter(Consumer<String> film) {
        this.film = film;
    }

    /** Sets up the outputs of a command that writes a replay. */
    static ReplayOutputs outputs(Terminal terminal) {
        return new ReplayOutputs(terminal, FileKind.REPLAY, AntPainter::new);
    }

    @Override
    public void accept(String line) {
        try {
            paint(new Document(line, Path.of("the round"), 1, 1, true));
        } catch (FileFault e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes in a line, and tells whether it was a turn. */
    boolean paint(Document line) throws FileFault {
        if (!replay.read(line) || replay.rounds() == 0) {
            return false;
        }
        if (encoder == null || round != replay.rounds()) {
            round = replay.rounds();
            tilesDrawn = 0;
            encoder = new FilmEncoder(
                    film,
                    new Opening(
                            "DatsPulse",
                            replay.name(),
                            replay.teams(),
                            replay.isPartial() ? 0 : Picture.NOBODY,
                            "ant"));
        }
        Snapshot now = replay.snapshot();
        Draft draft = new Draft(now.teams().size());
        Picture<Hex> picture = draft.hexes(OffsetLayout.ODD_R);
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
                .filter(comment ->
                        drawn.add(List.of(comment.team(), comment.ant().id())))
                .forEach(comment -> drawAnt(picture, comment.ant(), comment));
        for (int team = 0; team < replay.shapes().size(); team++) {
            draft.addLayersOf(layers(replay.shapes().get(team)), team);
        }
        encoder.turn(
                now.turn(), !replay.isPartial() && now.turn() > replay.rules().turns(), draft);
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

    private void drawAnt(Picture<Hex> picture, Ant ant, ReplayDecoder.AnnotatedAnt comment) {
        AntStats stats = replay.rules().stats(ant.kind());
        Piece<Hex> piece = picture.piece(ant.id(), comment.team(), AntLooks.ant(ant.kindCode()), ant.position())
                .health(ant.health(), stats.health())
                .sight(stats.sight())
                .carries(AntLooks.food(ant.load().kindCode()), ant.load().amount())
                .walked(ant.lastMove())
                .ordered(comment.order())
                .fact("Intent", comment.intent());
        comment.events().forEach(event -> piece.event(event.kind(), event.text(), Objects.requireNonNull(event.hex())));
    }

    private static Draft layers(List<TurnNotes.Shape> shapes) {
        Draft draft = new Draft(1);
        Picture<Hex> picture = draft.hexes(OffsetLayout.ODD_R);
        for (TurnNotes.Shape shape : shapes) {
            Overlay<Hex> layer = picture.layer(shape.layer());
            Consumer<Hex> spot = switch (shape.form()) {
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
            shape.hexes().stream().findFirst().ifPresent(spot);
        }
        return draft;
    }
}
