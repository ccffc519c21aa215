import org.junit.jupiter.api.Test;

class GemsTest {
    @Test
    void theSameSeedGivesTheSameRoundAndItEnds() {
        Gems.harness().check();
    }
}
