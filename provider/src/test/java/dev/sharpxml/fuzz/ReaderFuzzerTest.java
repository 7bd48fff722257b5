package dev.sharpxml.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Keeps the fuzzer's seeds good, and gives its checks a short run in every build. */
class ReaderFuzzerTest {
    @Test
    void everySeedIsRead() {
        assertThat(Seeds.all())
                .allSatisfy(seed -> assertThat(ReaderFuzzer.read(seed.choice(), seed.input()))
                        .as(new String(seed.input(), UTF_8))
                        .isTrue());
    }

    @Test
    void aSeedThatLacksAByteIsReadOrProperlyRefused() {
        int refused = 0;
        for (Seeds.Seed seed : Seeds.all()) {
            byte[] whole = seed.input();
            for (int gap = 0; gap < whole.length; gap++) {
                byte[] input = Arrays.copyOf(whole, whole.length - 1);
                System.arraycopy(whole, gap + 1, input, gap, input.length - gap);
                refused += ReaderFuzzer.read(seed.choice(), input) ? 0 : 1;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }
}
