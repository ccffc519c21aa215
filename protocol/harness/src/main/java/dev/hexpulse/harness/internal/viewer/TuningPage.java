package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.each;
import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.text.TuningText;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.TuningResult;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The verdict of {@code tune} and each knob's value during the search, as one HTML file without any script. */
public record TuningPage(String game, TuningText text) {
    private static final int MOST_POINTS = 400;

    private static final String LEGEND = """
        <h2>Each knob during the search</h2>
        <ul class="legend">
        <li><i class="estimate"></i>the search's estimate
        <li><i class="start"></i>the starting value
        <li><i class="result"></i>the new value: the mean of the second half
        </ul>
        <p>A line that settles does not show that a knob matters: a knob that the bot ignores can settle too. The final
        match tests only all new values together. To test one knob, play a tournament between two settings that differ
        only in that knob. If a line stays at the top or the bottom, try a wider range.</p>
        """;

    /** Returns the page. */
    public String html() throws IOException {
        TuningResult result = text.result();
        String subject = "Tuning of " + result.bot() + ": " + Wording.count(result.rounds(), "round") + " "
                + (game.equals(GameResultsInfo.REFEREE) ? "on a contest's own referee" : "of " + game);
        return Html.page(
                subject,
                format("<h1><strong>%s</strong></h1><p class=\"verdict\">%s</p>", text.headline(), text.evidence())
                        + text.arguments()
                                .map(arguments ->
                                        "<p class=\"verdict\">Enter them as " + Html.command(arguments) + "</p>")
                                .orElse("")
                        + format("<p>%s.</p>", subject)
                        + each(text.remarks(), Html::warning)
                        + LEGEND
                        + "<div class=\"charts\">" + each(result.knobs(), TuningPage::chart) + "</div>");
    }

    /** The SVG is stretched to its box, so all text is outside it. */
    private static String chart(TuningResult.TunedKnob knob) {
        int trials = knob.path().size() - 1;
        int points = Math.min(MOST_POINTS, trials);
        String line = IntStream.rangeClosed(0, points)
                .mapToObj(point -> format(
                        "%.1f,%.1f",
                        100.0 * point / points, y(knob, knob.path().get((int) ((long) trials * point / points)))))
                .collect(Collectors.joining(" "));
        return format(
                """
                <figure><figcaption><strong>%s</strong> starting value %s, new value %s</figcaption>
                <div class="plot"><div class="y"><span>%s</span><span>%s</span></div>
                <svg viewBox="0 -4 100 108" preserveAspectRatio="none" role="img" aria-label="Chart of the value">
                <path class="start" d="M0 %.1fH100"/><path class="result" d="M50 %.1fH100"/>
                <polyline class="estimate" points="%s"/></svg>
                <div class="x"><span>start</span><span>round %,d</span></div></div></figure>
                """,
                knob.name(),
                BotVariant.text(knob.start()),
                BotVariant.text(knob.best()),
                BotVariant.text(knob.high()),
                BotVariant.text(knob.low()),
                y(knob, knob.start()),
                y(knob, knob.best()),
                line,
                2 * trials);
    }

    private static double y(TuningResult.TunedKnob knob, double value) {
        return 100 * (knob.high() - value) / (knob.high() - knob.low());
    }
}
