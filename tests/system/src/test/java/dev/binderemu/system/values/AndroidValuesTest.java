package dev.binderemu.system.values;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares our value classes with Android 14's own, on the same seeded random values. */
@EnabledIfSystemProperty(
        named = AndroidAllLoader.JAR_PROPERTY,
        matches = ".+",
        disabledReason = "needs the Maven profile framework-interfaces")
class AndroidValuesTest {
    private static final int SEEDS = Integer.getInteger("binder.seeds", 1000);

    private static AndroidAllLoader android;

    @BeforeAll
    static void loadAndroid() throws Exception {
        String names = "ValueProbe RandomValues Uri ComponentName Intent IntentFilter PatternMatcher UriMatcher "
                + "ContentValues Rect Insets ClipData ClipDescription TextLinks";
        android = new AndroidAllLoader(System.getProperty(AndroidAllLoader.JAR_PROPERTY), names.split(" "));
        assertThat(android.loadClass(Intent.class.getName())).isNotSameAs(Intent.class);
    }

    @AfterAll
    static void close() throws IOException {
        android.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Uri",
                "ComponentName",
                "Intent",
                "IntentFilter",
                "PatternMatcher",
                "ContentValues",
                "Rect",
                "Insets",
                "ClipData"
            })
    void bothWriteTheSameBytesAndReadThemAlike(String type) throws Exception {
        for (long seed = 0; seed < SEEDS; seed++) {
            byte[] ours = ValueProbe.write(type, seed);
            byte[] theirs = (byte[]) android.call(ValueProbe.class, "write", type, seed);
            assertThat(ours).as("seed %d", seed).isEqualTo(theirs);
            assertThat(ValueProbe.read(theirs))
                    .as("seed %d", seed)
                    .isEqualTo(android.call(ValueProbe.class, "read", ours));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Uri", "Intent", "IntentFilter", "PatternMatcher", "UriMatcher", "ContentValues", "Rect"})
    void bothAnswerAlike(String type) throws Exception {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertThat(ValueProbe.observe(type, seed))
                    .as("seed %d", seed)
                    .isEqualTo(android.call(ValueProbe.class, "observe", type, seed));
        }
    }
}
