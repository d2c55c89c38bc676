package dev.binderemu.system.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecodeMutationsTest {
    private static final byte[] TELLING = {0, 1, 2, 4, -1, 127, -128, ' ', '/', ':', '\n'};

    @Test
    void noCutOrChangedPayloadOrSignatureBreaksTheDecoder() {
        DecodeTarget target = new DecodeTarget();
        Random random = new Random(1);
        for (byte[] seed : target.seeds()) {
            for (int round = 0; round < 150; round++) {
                byte[] input =
                        Arrays.copyOf(seed, random.nextBoolean() ? seed.length : 1 + random.nextInt(seed.length));
                for (int changes = random.nextInt(6); changes > 0; changes--) {
                    input[random.nextInt(input.length)] =
                            random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
                }
                assertThatCode(() -> target.feed(input))
                        .as(() -> Arrays.toString(input))
                        .doesNotThrowAnyException();
            }
        }
    }
}
