package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.result.TuningResult;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The path of each knob through a search, as one HTML file without any script.
 *
 * @param text the result as the terminal shows it
 */
public record TuningPage(TuningResult result, String text) {
    private static final int MOST_POINTS = 400;
    private static final int LEFT = 70;
    private static final int WIDTH = 820;
    private static final int TOP = 12;
    private static final int HEIGHT = 96;

    /** Returns the page. */
    public String html() throws IOException {
        return Html.page(
                "Hexpulse tuning",
                format(
                                "<h1>Tuning %s</h1><pre>%s</pre><p>Each line is a knob's value over %,d rounds. The"
                                        + " result is its mean over the second half. One that settles matters;"
                                        + " one that drifts does not, or needs more rounds; one at an end needs a"
                                        + " wider range.</p>",
                                result.bot(),
                                text,
                                2 * (result.knobs().get(0).path().size() - 1))
                        + result.knobs().stream().map(TuningPage::chart).collect(Collectors.joining()));
    }

    private static String chart(TuningResult.TunedKnob knob) {
        double[] path = knob.path().stream()
                .mapToDouble(value -> (value - knob.low()) / (knob.high() - knob.low()))
                .toArray();
        double best = knob.best();
        double bestY = y((best - knob.low()) / (knob.high() - knob.low()));
        int last = path.length - 1;
        int points = Math.min(MOST_POINTS, last);
        String line = IntStream.rangeClosed(0, points)
                .mapToObj(point -> format(
                        "%.1f,%.1f",
                        LEFT + (double) WIDTH * point / points, y(path[(int) ((long) last * point / points)])))
                .collect(Collectors.joining(" "));
        return format("<h2>%s</h2><svg class=\"path\" viewBox=\"0 0 1000 %d\">", knob.name(), HEIGHT + 2 * TOP)
                + format(
                        "<text x=\"6\" y=\"%.1f\">%s</text><text x=\"6\" y=\"%.1f\">%s</text>",
                        y(1) + 4, BotVariant.text(knob.high()), y(0) + 4, BotVariant.text(knob.low()))
                + format(
                        "<path d=\"M%d %.1fh%d\" stroke=\"#5b6572\" stroke-dasharray=\"4 4\"/>",
                        LEFT, y(path[0]), WIDTH)
                + format("<polyline points=\"%s\" fill=\"none\" stroke=\"#56b4e9\" stroke-width=\"1.5\"/>", line)
                + format(
                        "<path d=\"M%d %.1fh%d\" stroke=\"#ffd166\" stroke-width=\"2\"/>",
                        LEFT + WIDTH / 2, bestY, WIDTH / 2)
                + format(
                        "<text x=\"%d\" y=\"%.1f\">%s</text></svg>",
                        LEFT + WIDTH + 8, bestY + 4, BotVariant.text(best));
    }

    private static double y(double share) {
        return TOP + HEIGHT * (1 - share);
    }
}
