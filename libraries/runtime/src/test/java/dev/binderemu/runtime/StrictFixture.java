package dev.binderemu.runtime;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Runs a test as a process that opens no driver, and keeps the log. */
abstract class StrictFixture {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final PrintStream standardError = System.err;
    private Binding binding;

    @BeforeEach
    void keepLog() {
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        binding = ProcessState.builder().strict(false).build().bind();
    }

    @AfterEach
    void restore() {
        binding.close();
        System.setErr(standardError);
    }

    void beStrict(boolean strict) {
        binding.close();
        binding = ProcessState.builder().strict(strict).build().bind();
    }

    String log() {
        return log.toString(StandardCharsets.UTF_8);
    }

    List<String> warnings() {
        return log().lines()
                .filter(line -> line.startsWith("W/BinderStrict")
                        && line.contains(getClass().getName()))
                .toList();
    }
}
