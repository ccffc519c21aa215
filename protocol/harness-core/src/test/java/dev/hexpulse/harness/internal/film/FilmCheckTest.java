package dev.hexpulse.harness.internal.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FilmCheckTest {
    private static final String HEADER = "{'round':'r','cells':'pointy','teams':['a']}";

    private final FilmCheck check = new FilmCheck();

    private boolean read(String line) throws InvalidFileException {
        return check.read(new JsonObjectText(line.replace('\'', '"'), Path.of("film"), 1, 1, true));
    }

    @Test
    void onlyALineWithATurnNumberCompletesATurn() throws InvalidFileException {
        assertThat(read(HEADER)).isFalse();
        assertThat(read("{'ground':[[0,0,'grass']]}")).isFalse();
        assertThat(read("{'turn':1,'unknown':[]}")).isTrue();
    }

    @Test
    void aPieceIsKnownFromItsLineToTheEndOfItsRound() throws InvalidFileException {
        read(HEADER);
        assertThat(read("{'moves':[[7,0,0]],'new':[[7,0,'ant']],'turn':1}")).isTrue();
        read(HEADER);
        assertThatThrownBy(() -> read("{'turn':1,'moves':[[7,0,0]]}")).hasMessageContaining("listed under new");
    }

    @Test
    void aTurnNeedsAHeaderBeforeIt() {
        assertThatThrownBy(() -> read("{'turn':1}")).hasMessageContaining("must come before any turn");
    }
}
