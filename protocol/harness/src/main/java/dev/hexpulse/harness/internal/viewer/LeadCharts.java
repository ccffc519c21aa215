package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.each;
import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.text.ReportText;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Bar charts of a bot's lead on each seed that it played, one for each map. Their size does not grow with the seeds.
 */
final class LeadCharts {
    private static final int MOST_BARS_FOR_A_BOT = 120;

    private record SeedLead(long seed, double lead) {}

    private final Map<String, Map<String, List<SeedLead>>> byBotAndMap = new HashMap<>();

    private final String measure;

    /**
     * Reads each round once, for the charts of these bots. {@code measure} is the word for the lead, which is just the
     * score where a bot has no opponent.
     */
    LeadCharts(TournamentResult result, Set<String> bots, String measure) {
        this.measure = measure;
        for (List<MatchOutcome> seed : result.seeds()) {
            Map<List<String>, DoubleSummaryStatistics> leads = new LinkedHashMap<>();
            for (MatchOutcome round : seed) {
                Set<String> counted = new HashSet<>();
                for (TeamOutcome team : round.teams()) {
                    if (bots.contains(team.bot()) && counted.add(team.bot())) {
                        leads.computeIfAbsent(List.of(team.bot(), round.map()), key -> new DoubleSummaryStatistics())
                                .accept((double) round.lead(team.bot()));
                    }
                }
            }
            leads.forEach((key, lead) -> byBotAndMap
                    .computeIfAbsent(key.get(0), bot -> new LinkedHashMap<>())
                    .computeIfAbsent(key.get(1), map -> new ArrayList<>())
                    .add(new SeedLead(seed.get(0).seed(), lead.getAverage())));
        }
    }

    /** Returns the charts of one bot, which share their scale. */
    String html(String bot) {
        Map<String, List<SeedLead>> maps = byBotAndMap.getOrDefault(bot, Map.of());
        int mostBars = Math.max(1, MOST_BARS_FOR_A_BOT / Math.max(1, maps.size()));
        double reach = maps.values().stream()
                .flatMap(seeds -> bars(seeds, mostBars).stream())
                .mapToDouble(bar -> Math.abs(average(bar)))
                .filter(lead -> lead > 0)
                .max()
                .orElse(1);
        return "<div class=\"charts leads\">"
                + each(maps.entrySet(), map -> chart(map.getKey(), map.getValue(), mostBars, reach))
                + "</div>";
    }

    /** Cuts the seeds into runs of one length. The last may be shorter. */
    private static List<List<SeedLead>> bars(List<SeedLead> seeds, int most) {
        int length = (seeds.size() + most - 1) / most;
        List<List<SeedLead>> bars = new ArrayList<>();
        for (int first = 0; first < seeds.size(); first += length) {
            bars.add(seeds.subList(first, Math.min(seeds.size(), first + length)));
        }
        return bars;
    }

    private String chart(String map, List<SeedLead> seeds, int mostBars, double reach) {
        List<List<SeedLead>> bars = bars(seeds, mostBars);
        String number = reach < 10 ? "%+.2f" : reach < 100 ? "%+.1f" : "%+,.0f";
        StringBuilder rectangles = new StringBuilder();
        for (int at = 0; at < bars.size(); at++) {
            List<SeedLead> bar = bars.get(at);
            double lead = average(bar);
            double height = 50 * Math.abs(lead) / reach;
            rectangles.append(format(
                    "<rect class=\"%s\" x=\"%d.1\" y=\"%.1f\" width=\".8\" height=\"%.1f\">"
                            + "<title>%s %d: %s</title></rect>",
                    lead < 0 ? "behind" : "ahead",
                    at,
                    lead < 0 ? 50 : 50 - height,
                    height,
                    bar.size() == 1 ? "seed" : Wording.count(bar.size(), "seed") + " from",
                    bar.get(0).seed(),
                    Wording.number(number, lead)));
        }
        ConfidenceInterval mean =
                Statistics.mean(seeds.stream().mapToDouble(SeedLead::lead).toArray(), Statistics.ERROR_RATE);
        int seedsInABar = bars.get(0).size();
        return format(
                        """
                        <figure><figcaption><strong>%s</strong> mean %s %s on %s%s</figcaption>
                        <div class="plot"><div class="y"><span>%s</span><span>0</span><span>%s</span></div>
                        <svg viewBox="0 -4 %d 108" preserveAspectRatio="none" role="img" aria-label="Bar chart">
                        <path class="zero" d="M0 50H%d"/>
                        """,
                        map,
                        measure,
                        ReportText.interval(number, mean),
                        Wording.count(seeds.size(), "seed"),
                        seedsInABar == 1 ? "" : "; a bar is the mean of " + Wording.count(seedsInABar, "seed"),
                        Wording.number(number, reach),
                        Wording.number(number, -reach),
                        bars.size(),
                        bars.size())
                + rectangles
                + format(
                        "</svg><div class=\"x\"><span>seed %d</span><span>%s</span></div></div></figure>",
                        seeds.get(0).seed(),
                        seeds.size() == 1
                                ? ""
                                : "seed " + seeds.get(seeds.size() - 1).seed());
    }

    private static double average(List<SeedLead> seeds) {
        return seeds.stream().mapToDouble(SeedLead::lead).average().orElseThrow();
    }
}
