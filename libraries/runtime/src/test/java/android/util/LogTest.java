package android.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class LogTest {
    @Test
    void everyLineCarriesThePriorityAndTheTag() {
        PrintStream original = System.err;
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        System.setErr(new PrintStream(written));
        try {
            Log.w("LogTest", "first\nsecond", new IllegalStateException("cause"));
        } finally {
            System.setErr(original);
        }

        assertThat(written.toString().lines())
                .containsSequence(
                        "W/LogTest: first", "W/LogTest: second", "W/LogTest: java.lang.IllegalStateException: cause");
    }

    @Test
    void aTagIsLoggableFromInfoUnlessItsPropertySaysOtherwise() {
        System.setProperty("log.tag.LogTestLoud", "VERBOSE");

        assertThat(Log.isLoggable("LogTest", Log.DEBUG)).isFalse();
        assertThat(Log.isLoggable("LogTest", Log.INFO)).isTrue();
        assertThat(Log.isLoggable("LogTestLoud", Log.VERBOSE)).isTrue();
    }
}
