package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/** The game as the harness runs it. A bot that times out, or writes a malformed line, loses at once. */
final class Referee implements TurnGame<Position, String> {
    final Position position;
    final int[][] beacons;
    private final boolean[] disqualified = new boolean[2];

    Referee(Position position) {
        this.position = position;
        beacons = new int[2][position.board.size()];
    }

    @Override
    public int seats() {
        return 2;
    }

    @Override
    public Position view(int seat) {
        return position.seenBy(seat);
    }

    @Override
    public void step(Actions<String> lines) {
        for (int seat = 0; seat < 2; seat++) {
            BeaconCommands answer =
                    new BeaconCommands(position.board, lines.get(seat).orElse(""));
            beacons[seat] = answer.beacons;
            disqualified[seat] = answer.disqualifies;
        }
        position.playTurn(beacons[0], beacons[1]);
    }

    @Override
    public boolean isOver() {
        return disqualified[0] || disqualified[1] || position.isOver();
    }

    /** At the end of a round, the number of ants breaks a tie on points. */
    @Override
    public long score(int seat) {
        boolean isTie = isOver() && !disqualified[1 - seat] && position.points[0] == position.points[1];
        return disqualified[seat] ? -1 : isTie ? position.antsOf(seat) : position.points[seat];
    }

    @Override
    public void draw(Canvas canvas) {
        Picture<Hex> picture = canvas.pointyHexes();
        List<Look> grounds = List.of(
                Look.of("soil").color("#3b332b"),
                Look.of("eggs").color("#66602f"),
                Look.of("crystals").color("#27606b"));
        for (int cell = 0; cell < position.resources.length; cell++) {
            Hex hex = position.board.hexes.get(cell);
            picture.ground(hex, grounds.get(position.resources[cell] > 0 ? position.board.kinds[cell] : 0));
            if (position.resources[cell] > 0) {
                picture.number(hex, "stock", position.resources[cell]);
            }
            for (int seat = 0; seat < 2; seat++) {
                if (position.ants[seat][cell] > 0) {
                    picture.number(hex, "ants", position.ants[seat][cell], seat);
                }
                if (beacons[seat][cell] > 0) {
                    picture.layer("beacons of " + seat).mark(hex, seat == 0 ? "#56b4e9" : "#ff9f1c");
                }
            }
        }
        for (int seat = 0; seat < 2; seat++) {
            picture.chart("Ants", seat, position.antsOf(seat));
            for (int base : position.bases[seat]) {
                picture.ground(position.board.hexes.get(base), Look.of("base"), seat);
            }
        }
    }
}
