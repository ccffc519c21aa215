package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text protocol for bots in any language. The README describes it. */
final class Protocol implements TextForm<View, Map<Archer, List<Hex>>> {
    @Override
    public String write(View view, boolean first) {
        return line(view.ground().entrySet().stream()
                        .map(cell -> coordinates(cell.getKey()) + "," + cell.getValue().symbol))
                + line(view.own().stream().map(archer -> coordinates(archer.position()) + "," + archer.health()))
                + line(view.enemies().stream().map(archer -> coordinates(archer.position()) + "," + archer.health()));
    }

    private static String coordinates(Hex hex) {
        return hex.q() + "," + hex.r();
    }

    private static String line(Stream<String> words) {
        return words.collect(Collectors.joining(" ", "", "\n"));
    }

    @Override
    public Map<Archer, List<Hex>> read(View view, List<String> lines) {
        String[] paths = lines.get(0).split(";", -1);
        return IntStream.range(0, paths.length).boxed().collect(Collectors.toMap(view.own()::get, i -> path(paths[i])));
    }

    private static List<Hex> path(String text) {
        return Stream.of(text.split(" ", -1))
                .filter(step -> !step.isEmpty())
                .map(step -> step.split(",", 2))
                .map(step -> new Hex(Integer.parseInt(step[0]), Integer.parseInt(step[1])))
                .toList();
    }
}
