package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The trials played so far, kept in a file if there is one. */
final class TuningLog implements Closeable {
    private final Map<Integer, Trial> trials = new HashMap<>();
    private final TuningPlan study;
    private @Nullable JsonLinesWriter file;
    private final TuningHeader header;
    private boolean namesTheStudy;

    TuningLog(TuningPlan study) {
        this.study = study;
        header = new TuningHeader(study);
    }

    /** Reads a file if there is one, and adds each new trial to it from now on. */
    void continueIn(Path path) throws IOException {
        JsonLinesWriter lines = JsonLinesWriter.claim(path, FileKind.TUNING);
        file = lines;
        lines.prepareToAppend(this::take);
        if (!namesTheStudy) {
            lines.write(header.toJson());
        }
    }

    private void take(JsonObjectText line) throws InvalidFileException {
        if (namesTheStudy) {
            line.parse(this::read);
        } else {
            header.check(line);
            namesTheStudy = true;
        }
    }

    private Trial read(JsonInput in) {
        Map<String, List<Double>> values = new HashMap<>();
        int number = 0;
        double lead = 0;
        int faults = 0;
        for (JsonInput.Fields fields = in.object("trial", "first", "second", "lead"); fields.next(); ) {
            switch (fields.name()) {
                case "first", "second" -> values.put(fields.name(), in.list(JsonInput::decimal));
                case "trial" -> number = in.integer();
                case "lead" -> lead = in.decimal();
                case "faults" -> faults = in.integer();
                default -> in.skip();
            }
        }
        if (values.values().stream()
                .anyMatch(list -> list.size() != study.knobs().size())) {
            throw in.fault("a trial needs a value for each knob");
        }
        Trial trial = new Trial(
                values.getOrDefault("first", List.of()), values.getOrDefault("second", List.of()), lead, faults);
        if (!header.fits(number, trial)) {
            throw in.fault(TuningHeader.OTHER_SEARCH);
        }
        trials.put(number, trial);
        return trial;
    }

    @Nullable
    Trial get(int number) {
        return trials.get(number);
    }

    void add(int number, Trial trial) throws IOException {
        trials.put(number, trial);
        BiConsumer<JsonOutput, Double> value = (out, each) -> out.raw(BotVariant.text(each));
        if (file != null) {
            file.write(JsonOutput.text(out -> out.object()
                    .field("trial", number)
                    .name("first")
                    .list(trial.first(), value)
                    .name("second")
                    .list(trial.second(), value)
                    .name("lead")
                    .raw(BotVariant.text(trial.lead()))
                    .field("faults", trial.faults())
                    .end()));
        }
    }

    Collection<Trial> all() {
        return trials.values();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
