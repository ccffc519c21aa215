package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.cold.ColdRun;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Formats the result of {@code cold}, for the terminal or as JSON.
 *
 * @param isPinned whether the program really had only one core
 */
public record ColdText(List<SeatRun> runs, boolean isPinned) {
    private static final int WORST_TURNS = 5;
    private static final int MAX_FAILURES = 5;

    /** One process, and where its inputs came from. */
    public record SeatRun(Path file, int seat, ColdRun run) {}

    private record Row(SeatRun source, ColdRun.TimedTurn turn) {}

    private List<Row> worstFirst() {
        return runs.stream()
                .flatMap(each -> each.run().turns().stream().map(turn -> new Row(each, turn)))
                .sorted(Comparator.comparingDouble(row -> -row.turn().share()))
                .toList();
    }

    private long turnsOverTheLimit() {
        return worstFirst().stream().filter(row -> row.turn().share() > 1).count();
    }

    private List<SeatRun> failed() {
        return runs.stream().filter(each -> each.run().failure().isPresent()).toList();
    }

    /** Tells whether every input got its answer in time. */
    public boolean isInTime() {
        return turnsOverTheLimit() == 0 && failed().isEmpty();
    }

    /** Returns the verdict, the times of the first, second and later turns, and the worst turns. */
    public String words() {
        List<Row> rows = worstFirst();
        String all = Wording.count(rows.size(), "turn");
        List<String> lines = new ArrayList<>();
        if (!failed().isEmpty()) {
            lines.add("The bot stopped in " + failed().size() + " of " + Wording.count(runs.size(), "run") + ".");
        }
        if (turnsOverTheLimit() > 0) {
            lines.add(turnsOverTheLimit() + " of " + all + " took longer than the limit.");
        } else if (isInTime()) {
            lines.add("In " + all + " the bot never took longer than the limit.");
        }
        failed().stream()
                .limit(MAX_FAILURES)
                .forEach(each -> lines.add("In seat " + each.seat() + " of "
                        + Excerpt.of(each.file().toString(), Integer.MAX_VALUE) + " it "
                        + each.run().failure().orElseThrow()));
        lines.add(
                isPinned
                        ? "It was started " + Wording.count(runs.size(), "time") + ", on one core."
                        : "It was NOT kept on one core, since that takes Linux and its command taskset. The JVM could"
                                + " compile on other cores, so the times in a contest may be much longer.");
        TextTable phases = new TextTable(List.of("Turns", "Median ms", "Worst ms"));
        addPhase(phases, "first, with the start", 0, 1);
        addPhase(phases, "second", 1, 1);
        addPhase(phases, "later", 2, Integer.MAX_VALUE);
        TextTable worst = new TextTable(List.of("Worst turns", "Seat", "Turn", "ms", "Limit"));
        rows.stream()
                .limit(WORST_TURNS)
                .forEach(row -> worst.add(List.of(
                        row.source().file(),
                        row.source().seat(),
                        row.turn().number(),
                        millis(row.turn().time()),
                        row.turn().limit().toMillis())));
        lines.addAll(List.of("", phases.toString(), "", worst.toString()));
        return String.join(System.lineSeparator(), lines);
    }

    private void addPhase(TextTable table, String name, int skipped, int count) {
        List<Duration> times = runs.stream()
                .flatMap(each -> each.run().turns().stream().skip(skipped).limit(count))
                .map(ColdRun.TimedTurn::time)
                .sorted()
                .toList();
        if (!times.isEmpty()) {
            table.add(List.of(name, millis(times.get(times.size() / 2)), millis(times.get(times.size() - 1))));
        }
    }

    private static BigDecimal millis(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 6).setScale(1, RoundingMode.UP);
    }

    /** Returns one object, with the time of every turn. */
    public String json() {
        return JsonOutput.text(out -> out.object()
                .name("pinned")
                .raw(Boolean.toString(isPinned))
                .field("overLimit", turnsOverTheLimit())
                .name("runs")
                .list(runs, ColdText::write)
                .end());
    }

    private static void write(JsonOutput out, SeatRun each) {
        out.object().field("file", each.file().toString()).field("seat", each.seat());
        each.run().failure().ifPresent(failure -> out.field("failure", failure));
        out.name("turns")
                .list(
                        each.run().turns(),
                        (list, turn) -> list.object()
                                .field("turn", turn.number())
                                .field("ms", millis(turn.time()))
                                .field("limitMs", turn.limit().toMillis())
                                .end())
                .end();
    }
}
