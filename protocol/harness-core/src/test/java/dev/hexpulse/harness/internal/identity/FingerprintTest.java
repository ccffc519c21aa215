package dev.hexpulse.harness.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import example.SearchBot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static Fingerprint of(int depth, Object helper) throws InterruptedException {
        return Fingerprint.of(() -> new SearchBot(depth, helper), SearchBot.class);
    }

    private static MapMemory<Hex, String> memoryAt(int turn) {
        MapMemory<Hex, String> memory = MapMemory.ofHexes(ground -> true);
        memory.update(turn, List.of(), Map.of());
        return memory;
    }

    private static Fingerprint old(String code, String made) {
        return new Fingerprint(code, made, "", "", List.of(), true);
    }

    @Test
    void aValueInsideAnSdkObjectIsComparedWithinOneBuildOfTheSdk() throws InterruptedException {
        Fingerprint one = of(1, memoryAt(1));
        assertThat(one.canBe(of(1, memoryAt(1)))).isTrue();
        assertThat(one.canBe(of(1, memoryAt(2)))).isFalse();
        assertThat(one.madeWithoutSdk()).isEqualTo(of(1, memoryAt(2)).madeWithoutSdk());
    }

    @Test
    void theBotsOwnValuesAreComparedAcrossBuildsOfTheSdk() throws InterruptedException {
        Fingerprint today = of(1, memoryAt(1));
        var later = new Fingerprint(today.code(), "other", today.madeWithoutSdk(), "other", List.of(), false);
        assertThat(today.canBe(later)).isTrue();
        assertThat(of(2, memoryAt(1)).canBe(later)).isFalse();
    }

    @Test
    void anOldFingerprintIsComparedAsFarAsItDoesNotDependOnTheSdk() throws InterruptedException {
        Fingerprint plain = of(1, List.of(Hex.ORIGIN));
        assertThat(plain.canBe(old(plain.code(), plain.made()))).isTrue();
        assertThat(plain.canBe(old(plain.code(), "other"))).isFalse();

        Fingerprint holder = of(1, memoryAt(1));
        assertThat(old(holder.code(), "other").canBe(holder)).isTrue();
        assertThat(old("other", holder.made()).canBe(holder)).isFalse();
    }

    @Test
    void codeThatUsesTheRecordsModuleIsComparedOnlyWithNewFingerprints() {
        Fingerprint user = new Fingerprint("a+records", "");
        assertThat(user.canBe(old("b", ""))).isTrue();
        assertThat(user.canBe(new Fingerprint("b", ""))).isFalse();
    }

    @Test
    void aFingerprintIsReadAsItWasWritten() {
        for (Fingerprint each : List.of(old("a", "b"), new Fingerprint("a", "b", "c", "d", List.of("e"), false))) {
            String json = JsonOutput.text(out -> each.write(out, "mine"));
            assertThat(JsonInput.parse(json, Fingerprint::read)).isEqualTo(Map.entry("mine", each));
            assertThat(each).hasToString("Fingerprint[code=a, made=b]");
        }
    }
}
