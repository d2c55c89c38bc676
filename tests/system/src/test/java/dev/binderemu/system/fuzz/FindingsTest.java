package dev.binderemu.system.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class FindingsTest {
    @ParameterizedTest
    @FieldSource("dev.binderemu.system.fuzz.Target#NAMES")
    void aTargetHoldsForItsSeedsAndForAllThatOnceBrokeIt(String name) throws IOException {
        try (Target target = Target.named(name)) {
            List<byte[]> inputs = new ArrayList<>(target.seeds());
            assertThat(inputs).isNotEmpty();
            inputs.addAll(Fuzz.filesIn(Path.of("src", "test", "findings", name), ""));

            for (byte[] input : inputs) {
                target.feed(input);
            }
        }
    }
}
