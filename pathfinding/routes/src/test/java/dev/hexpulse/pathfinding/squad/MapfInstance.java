package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.SharedData;
import java.util.List;
import java.util.stream.Stream;

/** A map and a scenario of Moving AI Lab's multi-agent benchmark (Stern and others, 2019). */
record MapfInstance(Pathfinder<Square> ground, List<Square> starts, List<Square> goals) {
    static MapfInstance read(String name, int units) {
        List<String> rows = SharedData.read(SharedData.path("maps/" + name + ".map"))
                .lines()
                .skip(4)
                .toList();
        List<int[]> lines = SharedData.read(SharedData.path("maps/" + name + "-random-1.scen"))
                .lines()
                .skip(1)
                .limit(units)
                .map(line -> Stream.of(line.split("\t"))
                        .skip(4)
                        .limit(4)
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        return new MapfInstance(
                Pathfinder.on(CostMap.of(
                        Grids.square4(rows.get(0).length(), rows.size()),
                        cell -> rows.get(cell.y()).charAt(cell.x()) == '.' ? 1 : CostMap.IMPASSABLE)),
                lines.stream().map(line -> new Square(line[0], line[1])).toList(),
                lines.stream().map(line -> new Square(line[2], line[3])).toList());
    }
}
